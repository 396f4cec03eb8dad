#!/usr/bin/env bash
# Makes the samples, in samples/ or the given folder. A name ends in its stored size, or starts with its orientation.
# Needs imagemagick libimage-exiftool-perl webp libavif-bin libheif-examples libjxl-tools icoutils icnsutils
# libopenjp2-tools netpbm librsvg2-bin python3-pil libheif-dev gcc.
set -euo pipefail
out=$(realpath "${1:-$(dirname "$0")/samples}")
work=$(mktemp -d)
trap 'rm -r "$work"' EXIT
cd "$work"

picture() { convert -size "$1" xc:navy -fill gold -draw 'rectangle 0,0 3,1' -strip "$2"; }
picture 12x8 PNG24:small.png

convert small.png -strip small.jpg
convert small.png -compress zip small.tif
cwebp -quiet small.png -o small.webp
picture 64x64 PNG24:square.png
heif-enc square.png -o small.heic
# libheif can write irot and imir, but its command has no option for them.
gcc -x c -o turn-heic - -lheif <<'END'
#include <libheif/heif.h>
#include <stdlib.h>
int main(int count, char **args) {
  struct heif_context *from = heif_context_alloc(), *to = heif_context_alloc();
  struct heif_encoding_options *options = heif_encoding_options_alloc();
  struct heif_image_handle *handle;
  struct heif_image *image;
  struct heif_encoder *encoder;
  options->image_orientation = atoi(args[2]);
  return heif_context_read_from_file(from, args[1], NULL).code || heif_context_get_primary_image_handle(from, &handle).code ||
    heif_decode_image(handle, &image, heif_colorspace_RGB, heif_chroma_interleaved_RGB, NULL).code ||
    heif_context_get_encoder_for_format(to, heif_compression_HEVC, &encoder).code ||
    heif_context_encode_image(to, image, encoder, options, NULL).code || heif_context_write_to_file(to, args[3]).code;
}
END
for value in 1 2 3 4 5 6 7 8; do
  name=$out/orientation$value
  order=$([ $((value % 2)) = 0 ] && echo II || echo MM)
  for ext in jpg png tif; do
    rm -f "$name.$ext"
    exiftool -q -n -Orientation=$value -ExifByteOrder="$order" -o "$name.$ext" small.$ext
  done
  exiftool -b -EXIF "$name.jpg" >exif.bin
  webpmux -set exif exif.bin small.webp -o "$name.webp"
  # It turns the JPEG's orientation into its own field.
  cjxl --quiet --lossless_jpeg=0 --container=0 "$name.jpg" "$name.jxl"
  ./turn-heic small.heic $value "$name.heic"
done
# heif-enc 1.15 copies the EXIF data, and writes no irot.
heif-enc "$out/orientation6.jpg" -o "$out/orientation1-exif-only.heic"
avif() { avifenc -s 10 "${@:2}" small.png "$out/orientation$1.avif"; }
avif 1
avif 2 --imir 1
avif 3 --irot 2
avif 4 --imir 0
avif 5 --irot 1 --imir 0
avif 6 --irot 3
avif 7 --irot 1 --imir 1
avif 8 --irot 1

picture 16x16 PNG32:16.png
picture 32x32 PNG32:32.png
picture 300x260 PNG32:300.png
icotool -c -o "$out/bitmaps-16x16.ico" -b 1 small.png 16.png
icotool -c -o "$out/png-300x260.ico" small.png -r 300.png
icotool -c --cursor -X 3 -Y 1 -o "$out/bitmap-12x8.cur" small.png
png2icns "$out/bitmaps-32x32.icns" 16.png 32.png
picture 256x256 PNG32:256.png
png2icns "$out/embedded-256x256.icns" 16.png 256.png

convert small.png -depth 8 small.ppm
opj_compress -n 2 -i small.ppm -o "$out/boxed-12x8.jp2"
opj_compress -n 2 -d 5,3 -i small.ppm -o "$out/offset-12x8.j2k"
/usr/bin/python3 -c 'import sys; from PIL import Image; Image.open("small.png").save(sys.argv[1])' "$out/pillow-12x8.dds"
convert small.png -compress rle "$out/rle-12x8.tga"
convert small.png -define dds:compression=dxt1 "$out/dxt1-12x8.dds"

convert small.png -set comment 'two words' -depth 8 "$out/comment-12x8.ppm"
ppmtopgm small.ppm >"$out/raw-12x8.pgm"
convert small.png -compress none "$out/plain-12x8.pbm"
pamtopam <small.ppm >"$out/rgb-12x8.pam"
ppmtopgm small.ppm | pamtopfm >"$out/grey-12x8.pfm"

echo '<svg xmlns="http://www.w3.org/2000/svg" width="1in" height="0.5in"><rect width="4" height="2"/></svg>' >inches.svg
rsvg-convert -f svg inches.svg >"$out/cairo-96x48.svg"
