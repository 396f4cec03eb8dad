// Puts a run's figures into docs/benchmarks.md, between its markers, and draws the chart.
import {readFileSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {packageFolder} from './child.js';
import {formatCell, type Section, toMarkdown} from './report.js';

const docs = join(packageFolder, '../docs');

function chart(sections: Record<string, Section>): string {
  const rows = [...(sections.buffers?.rows ?? []), ...(sections.io?.rows ?? [])];
  const ratios = rows.map(row => Number(row['× file-type']));
  const scale = 400 / Math.max(...ratios);
  const bars = rows.map((row, i) => {
    const [y, width] = [48 + i * 26, Math.round((ratios[i] as number) * scale)];
    return `<text x="250" y="${y + 14}" text-anchor="end">${row.work}</text>
<rect x="260" y="${y}" width="${width}" height="19" rx="3" fill="#3050d0"/>
<text x="${266 + width}" y="${y + 14}">${formatCell(ratios[i])}×</text>`;
  });
  return `<svg xmlns="http://www.w3.org/2000/svg" width="730" height="${62 + rows.length * 26}" font-family="sans-serif" font-size="13" fill="#1b2230">
<title>How many times as fast as file-type 22.4.0</title>
<rect width="100%" height="100%" rx="8" fill="#fff"/>
<text x="16" y="28" font-size="15" font-weight="bold">How many times as fast as file-type 22.4.0</text>
${bars.join('\n')}
</svg>
`;
}

export function writePage(machine: string, sections: Record<string, Section>): void {
  const tables = {
    machine: `${machine}.`,
    ...Object.fromEntries(Object.entries(sections).map(([name, section]) => [name, toMarkdown(section)])),
  };
  let page = readFileSync(join(docs, 'benchmarks.md'), 'utf8');
  for (const [name, table] of Object.entries(tables)) {
    page = page.replace(
      new RegExp(`(<!-- ${name} -->\n).*?(<!-- end -->)`, 's'),
      (_, start, end) => `${start}${table}\n${end}`,
    );
  }
  writeFileSync(join(docs, 'benchmarks.md'), page);
  if (sections.buffers && sections.io) writeFileSync(join(docs, 'benchmarks.svg'), chart(sections));
}
