// What extensions mean where the bytes cannot tell. `a|b` is one format under two extensions.
// "Inert" means that no system, server or browser runs a file because it has this extension.

/** Inert text that has no marker, or need not have one. */
export const MARKERLESS_TEXT = `
  txt|text log nfo diz rst|rest adoc|asciidoc org pod rdoc tex|latex ltx sty bib bibtex ris enw nbib texi|texinfo typ
  man roff troff tmac info sgml dtd fountain diff|patch rej po|pot ftl arb strings
  csv tsv|tab psv ssv dsv prn arff libsvm dat data out lst list dic aff jsonc json5 hjson edn ron
  yaml|yml toml ini cfg conf cnf properties env editorconfig lock sum mod cff tf tfvars hcl nix
  sql ddl cql graphql|gql proto thrift fbs capnp avdl prisma sparql|rq ttl n3 nt nq trig
  srt ass|ssa sub sbv lrc scc m3u pls cue abc ly
  wkt prj asc xyz pts obj mtl off gcode nc ngc scad gbr drl pdb cif mol mol2 sdf fasta|fa fna faa fastq|fq gb gbk gff gff3 gtf
  bed sam nwk igc nmea pgn fen sgf qif ofx qfx sta mt940 edi x12 hl7 ldif dot|gv mmd puml|plantuml
  wrl vtk iges|igs dif afm bdf ppd smi uue md5 sha1 sha256 sha512 sfv
  c h cpp|cc|cxx hpp|hh|hxx inl ipp tcc m mm cs fs fsi java kt scala go rs swift dart zig nim d v sv svh vhdl ada adb ads pas pp
  f|for f77 f90 f95 cob|cbl asm s ll hs lhs ml mli ex erl hrl elm clj cljs lisp el scm rkt r rmd qmd jl sas do sol cu cuh cl
  glsl hlsl wgsl vert frag ino ts tsx mts cts jsx coffee flow pyi pyx pxd pm vim rbs y l def idl
  css scss sass less styl cmake mk mak am ac m4 in gradle gyp gypi bzl pc`;

/** Inert text that may open with HTML. It is Markdown all the same. */
export const TEXT_WITH_HTML = 'md|markdown|mdown|mkd mdx textile wiki mediawiki';

/** Text that a system or a server runs, or renders as a page. */
export const SCRIPTS = `
  bat cmd ps1 psm1 psd1 vbs vb bas wsf hta sh|bash zsh ksh csh fish command awk sed py pyw pl rb php phtml js|mjs|cjs lua tcl
  groovy kts exs applescript ahk asp aspx jsp cfm cgi vue svelte astro hbs ejs erb njk twig jinja liquid pug`;

/** Any text is a page to a browser, if it has one of these extensions. */
export const PAGES = 'html|htm shtml';

/**
 * Inert text that the engine can prove, or that shares its extension with a binary format. Plain text under such a name
 * is no lie (JSON with comments, Tcl's .msg, README.it), but the name is not enough to admit it.
 */
export const PROVABLE_TEXT = `
  json ndjson jsonl vtt m3u8 vcf vcard ics ical eml mbox pem crt cer csr key pub sig stp step stl ply dxf las hdr mat pam
  msg cat bc alias lib cap snap bundle node mo ko it ar so a au sav fit one`;

/** Inert formats that are built on a container, by the container's extension. */
export const DIALECTS: Readonly<Record<string, string>> = {
  json: `
    geojson topojson jsonld ndjson|jsonl har ipynb map webmanifest gltf avsc jwk jwks sarif tfstate czml excalidraw tldr
    babelrc eslintrc prettierrc tsbuildinfo xcstrings`,
  xml: `
    tcx gml osm sld qgs citygml xmp rdf owl xsd wsdl rng sch xbrl tei dita ditamap dbk docbook its opf ncx mml xspf mpd smil tmx tbx
    resx ui glade qrc pom nuspec bpmn dmn xmi drawio graphml gexf mm sbml mzml xfdf x3d amf urdf mei mscx nzb metalink meta4
    policy storyboard xib stringsdict`,
  zip: `
    cbz kra ora sketch fig xd idml procreate xmind mxl mscz qgz ggb sb3 fcstd 3dxml dwfx pkpass asice asics bdoc apkg
    imscc h5p wacz lottie sxw sxc sxi sxd`,
  gz: 'emz wmz rda rdata rds dia gnumeric als bgz bam mgz vgz',
  sqlite: 'mbtiles sqlitedb anki2 s3db',
  tif: 'geotiff svs ndpi lsm 3fr dcr erf fff iiq kdc mef mos srw',
  cfb: 'sldprt sldasm slddrw ipt iam rvt rfa fpx',
  h5: 'h5ad loom nwb mat',
  mp4: 'aax aaxc m4s',
  pem: 'p7b p7c p7m p7s p8 pk8 crl der req',
};

/** These say nothing, or have binary meanings that the engine does not know. No bytes contradict them. */
export const VAGUE = 'bin dat data raw com pkg out in obj mod p pth book sdf sub bed gb sam lock def d s v l y m f r';

/** Extensions of a format that the engine knows, and of others that it does not. No bytes contradict them either. */
export const SHARED = `
  123 aa age ase bai bcf bdf bundle cso dcr der dif dmp dta dv edb egg ff fig fm gem hlp img index jt lit luac max med mos mrc pack pat
  pcd pcf pf pic pkl por pt rdf sda sdc ser smf smi tsd url vault wad wal wks x xaml xpt db pdb map`;

/** Aliases of inert formats that make a system or a browser do more than the format's own extension does. */
export const RUNNING_ALIASES = 'svgz xsl xslt msu pkg xip snap';

/** Aliases that are only another spelling of the format's extension. */
export const RESPELLED = 'jpeg jpe jfif pjpeg htm shtml phtml tgz gzip zstd wave dicom text';

/** Formats so alike that programs write one under the extension of another, and readers take either. */
export const NEAR_RELATIVES: readonly string[] = [
  'mp4 m4v m4a m4b f4v mov 3gp 3g2',
  'mkv mka webm weba',
  'mp3 mp2 mp1',
  'jp2 j2c',
  'ttf otf',
  'ico cur',
  'pbm pgm ppm pam',
  'eml emlx mbox',
  'cer pem',
  'asc gpg pgp sig',
];
