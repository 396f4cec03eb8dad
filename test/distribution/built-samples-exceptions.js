// Where a peer's answer differs from ours and neither our sample nor our detector is at fault.
// Samples are named without their extension, under the reason.

const names = text => text.trim().split(/\s+/);

/** The peers' own names for our types. */
export const SYNONYMS = {
  'application/vnd.corel-draw': ['application/x-vnd.corel.zcf.draw.document+zip'],
  'application/vnd.ms-works': ['application/vnd-ms-works'],
  'application/x-ace-compressed': ['application/x-ace'],
  'application/x-ms-thumbs': ['application/x-ms-thumbnail'],
  'application/x-msdownload': ['application/x-ms-dos-executable'],
  'application/x-ooxml-encrypted': ['application/encrypted'],
  'audio/aac': ['audio/x-hx-aac-adif'],
  'image/vnd.dgn': ['application/x-bentley-dgn'],
  'image/x-sigma-x3f': ['image/x-x3f'],
  'image/x-wpg': ['image/x-wordperfect-graphics'],
  'text/vnd.familysearch.gedcom': ['application/x-gedcom'],
  'text/x-python': ['text/x-python3'],
  'text/x-script': ['text/x-awk'],
  'video/ogg': ['video/x-ogm+ogg'],
};

export const FILE = {
  'It names an OOXML package by its folder, not by its content type': names(`
    dotm_package potm_package ppam_package ppsm_package ppsx_package xlam_package xlsb_package xlsm_package
    xltm_package vsdm_package vssm_package vssx_package vstm_package vstx_package`),
  'It goes by the class id or the first stream, and the sample has only the streams that readers look for': names(`
    mpp_streams ppt_streams pub_streams sdd_header sds_header sdw_header shw_header smf_header vsd_streams
    wps-contents_header wps_streams`),
  'It gives the type of the family, or of the outer layer': names(`
    avif_generic-brand dmg-bzip2_trailer dmg_zlib dwf_header it_header jls_spiff mhtml_page sitx_header
    wpg-compound_header xm_header`),
  'Its rule reads a stream that is a placeholder in the sample': names('pmd_header'),
  'It describes the sample rightly, but gives no type': names('gpg_version-3 hwp3_header ogx_other'),
  'Its rule is for another variety, or another format with this type': names(`
    3mf_package aax_header amf-zipped_header cdr-zip_undeclared mod_15-samples mp1_silence one_header oxt_header
    rdf_header rf64_bw64 works-sheet_header xls-biff_2`),
  'The sample lacks on purpose what its rule needs': names(`
    apk_jar-manifest-first gba_no-logo js_env-options nds_no-logo php-script_env sxw_header`),
  'It takes the sample for a related format': names(`
    aar_entries fm_header otm_package sda_3 wb1_header wb3_header wq1_header`),
};

export const MIME_INFO = {
  'It gives the type of the family, or of the outer layer': names(`
    dmg-bzip2_trailer heic-sequence_brands heif-sequence_brands jls_spiff lwo_header med_header mhtml_page mtm_header
    pln_header qcp_header rmi_empty wpg_header`),
  'Its rule is for another variety, or another format with this type': names(`
    123_header accdb_header cdr-zip_declared cdr-zip_undeclared dbk_header f4p_brand fpx_header hwp_streams
    js_env-options key_2013 m4p_brand mod_15-samples mp1_silence odb-sun_header pyc_2.2 wk3_header wk4_header wks_header
    word2_header wpd-compound_streams xls-biff_2 xls-biff_4`),
  'Its rule wants at a fixed offset what the format lets lie anywhere': names(`
    doc_large-sectors kdc_header numbers_2013 pages_2013 sdw_header`),
  'The sample lacks on purpose what its rule needs': names('php-script_env stl-lax_comment sxw_header'),
  'It takes any ID3 tag for an MP3': names('ac3_hls eac3_hls'),
  'Its rule allows no colour map in a true-colour image': names('tga_unused-map'),
  'Its rule looks at offset 0 for a signature that is at 4': names('flc_header'),
  'Its rule for another format matches too': names(`
    afm_header arff_header mif_header numbers_09 odm_package otm_package wri_header`),
};
