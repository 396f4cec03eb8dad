// All that the guard knows of extensions, beyond what formats declare. No extension is in two rows.

/** The facts that a row states for each of its extensions. */
export interface ExtensionFacts {
  /**
   * What such a file is detected as when its bytes prove nothing more: a container's extension, or
   * - `text`: text of any kind. The format has no marker, so only the name identifies it.
   * - `plain`: plain text does not contradict the name (JSON with comments, README.it). But a rule for the extension
   *   requires the detectable format, and `effect` applies only to that format.
   */
  readonly bases?: string;
  /** Formats that programs write under this extension, by id or by extension. */
  readonly relatives?: string;
  /** Other formats, by `ext`, that validly use this extension. A rule for it admits those that are not active. */
  readonly alsoHolds?: string;
  /**
   * What the name alone makes a system do.
   * - `xml`: a browser shows the file as XML, and runs any XHTML script in it.
   * - `page`: a browser shows it as a page.
   * - `server`: a web server runs it, or hands it to a handler such as Apache's type maps.
   * - `desktop`: a desktop, a shell or a framework runs it, installs it or follows it.
   */
  readonly effect?: 'xml' | 'page' | 'server' | 'desktop';
  /** Apache's own table, Debian's and nginx give it a type that no browser runs. A distribution test checks that. */
  readonly isServedInert?: boolean;
  /** Like `isServedInert`, except that Apache's own table has no type for it. */
  readonly isInertIfKnown?: boolean;
  /** One of Apache's tables gives it the type of a script, a program or an installer. */
  readonly isServedActive?: boolean;
  /** It has meanings that we do not know, so no bytes contradict it. */
  readonly isAmbiguous?: boolean;
  /** The format is text, though it may start with HTML. With an `effect`, this applies only if a rule names it. */
  readonly mayOpenWithHtml?: boolean;
  /** The usual extension of the same format, whose facts are the defaults for this one. */
  readonly sameAs?: string;
  /** Just a variant spelling. The file is stored under the format's own extension instead. */
  readonly isRespelled?: boolean;
}

const MP4_FAMILY = 'mp4 m4v m4a m4b f4v mov 3gp 3g2';
const OPENPGP = 'asc gpg pgp sig';

// biome-ignore format: a row on a line
export const EXTENSION_TABLE: readonly (readonly [extensions: string, ExtensionFacts])[] = [
  // Text without a marker.
  ['txt org tex texi man roff sgml dtd pot csv tsv sql ttl n3 srt m3u cif dot wrl igs ppd c h cpp java dart pas ts css',
    {bases: 'text', isServedInert: true}],
  ['rst ltx sty bib diff nt nq trig ass hpp scala hs', {bases: 'text', isInertIfKnown: true}],
  [`log nfo diz adoc pod rdoc bibtex ris enw nbib typ troff tmac info fountain rej po ftl arb strings arff libsvm lst list dic
    aff edn ron yaml toml ini cfg conf cnf properties env editorconfig sum cff tf tfvars hcl nix ddl cql graphql proto thrift
    fbs capnp avdl prisma sparql sbv lrc scc pls cue abc ly wkt prj xyz pts mtl off gcode nc ngc scad gbr drl mol mol2 fasta
    fna faa fastq gbk gff gff3 gtf nwk igc nmea pgn fen sgf qif sta mt940 edi x12 hl7 ldif mmd puml vtk afm uue md5 sha1
    sha256 sha512 sfv inl ipp tcc cs fs fsi kt go rs swift zig nim sv svh vhdl ada adb ads pp f77 f90 f95 cob asm ll lhs ml mli
    ex erl hrl elm clj cljs lisp el scm rkt rmd qmd jl sas do sol cu cuh cl glsl hlsl wgsl vert frag ino tsx mts cts jsx
    coffee flow pyi pyx pxd pm vim rbs idl scss sass less styl cmake mk mak am ac m4 gradle gyp gypi bzl pc`,
    {bases: 'text'}],
  ['out mod sub obj pdb sdf gb bed sam dif bdf m d v f s r y l def in', {bases: 'text', isAmbiguous: true}],
  ['psv ssv dsv prn', {bases: 'text csv tsv'}],
  ['dat data', {bases: 'text csv tsv', isAmbiguous: true}],
  ['jsonc json5 hjson', {bases: 'text json'}],
  ['lock', {bases: 'text json', isAmbiguous: true}],
  ['mm ofx qfx', {bases: 'text xml'}],
  ['smi', {bases: 'text xml', isAmbiguous: true}],
  ['md', {bases: 'text', mayOpenWithHtml: true, isInertIfKnown: true}],
  ['mdx textile wiki mediawiki', {bases: 'text', mayOpenWithHtml: true}],

  // Text that the engine can prove, or that shares its extension with a binary format.
  ['json m3u8 vcf vcard ics crt', {bases: 'plain', isServedInert: true}],
  ['vtt key', {bases: 'plain', isInertIfKnown: true}],
  ['ical csr pub stp step stl ply dxf las hdr msg cat bc alias lib cap node mo ko it ar so a au sav fit one dts usd mid dss flc grb', {bases: 'plain'}],
  ['bundle', {bases: 'plain', isAmbiguous: true}],

  // Dialects. JSON that is truncated or has comments is plain text.
  [`geojson topojson jsonld ndjson har ipynb webmanifest gltf avsc jwk jwks sarif tfstate czml excalidraw tldr babelrc eslintrc
    prettierrc tsbuildinfo xcstrings`,
    {bases: 'json plain'}],
  ['map', {bases: 'json plain', isAmbiguous: true}],
  [`tcx gml osm sld qgs citygml xmp owl xsd wsdl rng sch xbrl tei dita ditamap dbk docbook its opf ncx mml xspf mpd smil tmx tbx
    resx ui glade qrc pom nuspec bpmn dmn xmi drawio graphml gexf sbml mzml xfdf amf urdf mei mscx nzb metalink meta4 policy
    storyboard xib stringsdict`,
    {bases: 'xml'}],
  ['x3d', {bases: 'xml', isServedInert: true}],
  ['rdf', {bases: 'xml', isAmbiguous: true}],
  [`kra ora sketch xd idml procreate xmind mxl mscz qgz ggb sb3 fcstd 3dxml dwfx pkpass asice asics bdoc apkg imscc h5p wacz lottie
    sxw sxc sxi sxd`,
    {bases: 'zip'}],
  ['fig', {bases: 'zip', isAmbiguous: true}],
  ['emz wmz dia gnumeric als bgz bam mgz vgz', {bases: 'gz'}],
  ['rda rdata rds', {bases: 'gz', alsoHolds: 'bz2 xz zst'}],
  ['mbtiles sqlitedb anki2 s3db', {bases: 'sqlite'}],
  ['geotiff svs ndpi lsm 3fr erf fff iiq kdc mef', {bases: 'tif'}],
  ['srw', {bases: 'tif plain'}],
  ['dcr mos', {bases: 'tif', isAmbiguous: true}],
  ['sldprt sldasm slddrw ipt iam rvt rfa fpx', {bases: 'cfb'}],
  ['h5ad loom nwb', {bases: 'h5'}],
  ['mat', {bases: 'h5 plain'}],
  ['aax aaxc m4s', {bases: 'mp4'}],
  ['p7b p7c p7m p7s pk8 crl req', {bases: 'pem'}],
  ['p8', {bases: 'pem plain'}],
  ['der', {bases: 'pem', isAmbiguous: true}],

  // WPS Office's documents and templates.
  ['wps wpt', {alsoHolds: 'doc docx dotx'}],
  ['et ett', {alsoHolds: 'xls xlsx xltx'}],
  ['dps dpt', {alsoHolds: 'ppt pptx potx'}],

  // Relatives.
  ['mp4 m4v mov', {relatives: MP4_FAMILY, isServedInert: true}],
  ['m4a', {relatives: MP4_FAMILY, alsoHolds: 'm4b', isServedInert: true}],
  ['m4b f4v 3gp 3g2', {relatives: MP4_FAMILY}],
  ['mkv mka webm weba', {relatives: 'mkv mka webm weba'}],
  ['mp3 mp2', {relatives: 'mp3 mp2 mp1', isServedInert: true}],
  ['mp1', {relatives: 'mp3 mp2 mp1', isInertIfKnown: true}],
  ['mpeg mpg', {relatives: 'mp3 mp2 mp1'}],
  ['aac', {relatives: 'm4a m4b 3gp-audio 3g2-audio'}],
  ['amr', {relatives: 'silk'}],
  ['jp2 j2c', {relatives: 'jp2 j2c'}],
  ['ttf otf', {relatives: 'ttf otf'}],
  ['ico cur', {relatives: 'ico cur'}],
  ['pbm pgm ppm', {relatives: 'pbm pgm ppm pam'}],
  ['pam', {relatives: 'pbm pgm ppm pam', bases: 'plain'}],
  ['eml mbox', {relatives: 'eml emlx mbox', bases: 'plain', isServedInert: true}],
  ['emlx', {relatives: 'eml emlx mbox'}],
  ['cer', {relatives: 'cer pem', bases: 'plain', isServedInert: true}],
  ['pem', {relatives: 'cer pem', bases: 'plain', isInertIfKnown: true}],
  ['asc', {relatives: OPENPGP, bases: 'text', isServedInert: true}],
  ['sig', {relatives: OPENPGP, bases: 'plain'}],
  ['gpg pgp', {relatives: OPENPGP}],
  ['doc', {relatives: 'docx rtf', isServedInert: true}],
  ['xls', {relatives: 'xlsx', isServedInert: true}],
  ['ppt pps', {relatives: 'pptx ppsx'}],
  ['cbr', {relatives: 'zip'}],
  ['cbz', {relatives: 'rar', bases: 'zip'}],

  // Extensions that alone make a system run the file.
  ['html', {effect: 'page', bases: 'text'}],
  ['shtml', {effect: 'page', bases: 'text', isRespelled: true}],
  ['xhtml xhtm xht shtm stm svg svgz xsl xslt', {effect: 'page'}],
  ['php js sh py pl cgi asp aspx jsp cfm bat cmd', {effect: 'server', bases: 'text'}],
  ['phtml', {effect: 'server', bases: 'text', isRespelled: true}],
  ['var exe phar pht phps php0 php1 php2 php3 php4 php5 php6 php7 php8 php9 fcgi jspx cfml ashx asmx', {effect: 'server'}],
  ['xml xul', {effect: 'xml'}],
  ['ps1 psm1 psd1 vbs vb bas wsf zsh ksh fish command awk sed pyw lua groovy kts exs applescript ahk pug', {effect: 'desktop', bases: 'text'}],
  ['hta csh rb tcl', {effect: 'desktop', bases: 'text', isServedActive: true}],
  ['vue svelte astro hbs ejs erb njk twig jinja liquid', {effect: 'desktop', bases: 'text', mayOpenWithHtml: true}],
  ['reg inf scf desktop service mht mhtml webarchive webloc xip xll', {effect: 'desktop'}],
  ['lnk msu', {effect: 'desktop', isServedActive: true}],
  ['ecma jnlp msi jar apk deb rpm xpi oxt swf wasm pyc class dll', {isServedActive: true}],
  ['snap', {effect: 'desktop', bases: 'plain'}],
  ['url', {effect: 'desktop', isAmbiguous: true}],
  ['pkg', {effect: 'desktop', isAmbiguous: true, isServedActive: true}],

  // Other spellings.
  ['text', {sameAs: 'txt', isRespelled: true}],
  ['htm', {sameAs: 'html', isRespelled: true}],
  ['jpeg jpe jfif pjpeg tgz gzip zstd wave dicom', {isRespelled: true}],
  ['markdown', {sameAs: 'md'}],
  ['mdown mkd', {sameAs: 'md', isInertIfKnown: false}],
  ['rest', {sameAs: 'rst', isInertIfKnown: false}],
  ['tab', {sameAs: 'tsv', isServedInert: false}],
  ['ssa', {sameAs: 'ass', isInertIfKnown: false}],
  ['latex', {sameAs: 'tex'}],
  ['texinfo', {sameAs: 'texi'}],
  ['patch', {sameAs: 'diff'}],
  ['iges', {sameAs: 'igs'}],
  ['gv', {sameAs: 'dot'}],
  ['cc cxx', {sameAs: 'cpp'}],
  ['hh', {sameAs: 'hpp', isServedInert: true, isInertIfKnown: false}],
  ['hxx', {sameAs: 'hpp'}],
  ['asciidoc', {sameAs: 'adoc'}],
  ['yml', {sameAs: 'yaml'}],
  ['gql', {sameAs: 'graphql'}],
  ['rq', {sameAs: 'sparql'}],
  ['fa', {sameAs: 'fasta'}],
  ['fq', {sameAs: 'fastq'}],
  ['plantuml', {sameAs: 'puml'}],
  ['for', {sameAs: 'f', isAmbiguous: false}],
  ['cbl', {sameAs: 'cob'}],
  ['jsonl', {sameAs: 'ndjson'}],
  ['mjs', {sameAs: 'js', effect: 'desktop', isServedActive: true}],
  ['cjs', {sameAs: 'js', effect: 'desktop'}],
  ['bash', {sameAs: 'sh', effect: 'desktop'}],

  // The rest.
  ['png jpg gif webp avif heic bmp tif pdf ai rtf docx xlsx pptx odt ods odp zip gz tar 7z xz bz2 rar iso wav ogg flac xbm cgm kml dae', {isServedInert: true}],
  ['dcm', {isInertIfKnown: true}],
  // Recognized as extensions, though they denote no format.
  ['tmp temp bak orig part blob', {}],
  ['bin', {isAmbiguous: true, isServedInert: true}],
  [`raw com qta p pth book 123 aa age ase bai bcf cso dmp dta dv edb egg ff fm gem hlp img index jt lit luac max med mrc pack pat pcd
    pcf pf pic pkl por pt sda sdc ser smf tsd vault wad wal wks x xaml xpt db`,
    {isAmbiguous: true}],
];
