import {execFileSync} from 'node:child_process';
import {existsSync, readdirSync, readFileSync, writeFileSync} from 'node:fs';
import {fileURLToPath} from 'node:url';

const USAGE = `Usage: node tools/release/version.js

Turns the pending changesets into the next version and its changelogs, and writes that version wherever else it is
named: the root's package.json, the example's ranges and the tarball names in READMEs. Commits and publishes nothing.
See "Releases" in CONTRIBUTING.md.

While .changeset/first-release.md exists, the changelogs describe the product: filepeek's has that file's text, and each
other package's has its description. They only point to any other changeset. The "Install" section of each package's
README also becomes an npm install command.`;

const FIRST_RELEASE = '.changeset/first-release.md';

const read = path => readFileSync(path, 'utf8');
const manifestOf = folder => JSON.parse(read(`${folder}/package.json`));
const replaceIn = (path, pattern, replacement) => writeFileSync(path, read(path).replace(pattern, replacement));

function stop(message, status = 1) {
  (status === 0 ? console.log : console.error)(message);
  process.exit(status);
}

/** Nobody had an earlier version from npm, so the changelog describes the package instead of listing fixes. */
function introduce(folder, product) {
  const {name, version, description} = manifestOf(folder);
  const entry = name === 'filepeek' ? product : `First release. ${description}`;
  const notes = `Coming from a git install or a tarball? Read "Upgrading" in filepeek's changelog. In a clone,\n\`git show filepeek@${version} -- .changeset\` also has any later notes.`;
  writeFileSync(`${folder}/CHANGELOG.md`, `# ${name}\n\n## ${version}\n\n${entry}\n\n${notes}\n`);

  const readme = `${folder}/README.md`;
  const imported = new Set(read(readme).match(/(?<=^import .* from ')(?:@filepeek\/[\w-]+|filepeek)/gm));
  const command = `npm install ${[...imported].join(' ')}`;
  replaceIn(readme, /(?<=^## Install\n\n).*?(?=^## )/ms, `\`\`\`sh\n${command}\n\`\`\`\n\n`);
}

if (process.argv.length > 2) stop(USAGE, ['-h', '--help'].includes(process.argv[2]) ? 0 : 2);
process.chdir(fileURLToPath(new URL('../..', import.meta.url)));
if (execFileSync('git', ['status', '--porcelain']).length > 0) stop('Commit or remove your changes first.');

const product = existsSync(FIRST_RELEASE) && read(FIRST_RELEASE).split(/^---$/m)[2].trim();
const previous = manifestOf('packages/filepeek').version;
execFileSync(process.execPath, ['node_modules/@changesets/cli/bin.js', 'version'], {stdio: 'inherit'});
const {version} = manifestOf('packages/filepeek');
if (version === previous) stop('No changeset asks for a new version. Write one with `pnpm changeset`.');

// Changesets knows only the workspace's packages. The root is what npm installs from git.
replaceIn('package.json', /(?<="version": ")[^"]+/, version);
replaceIn('examples/detector-package/package.json', /(?<="(?:filepeek|@filepeek\/[\w-]+)": "\^)[^"]+/g, version);
replaceIn('packages/file-type/README.md', /(?<=filepeek-file-type-)[\w.-]+(?=\.tgz)/g, version);
if (product) for (const name of readdirSync('packages')) introduce(`packages/${name}`, product);
