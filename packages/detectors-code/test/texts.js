// Short texts of our own, by the extension that each must get.

export const texts = {
  md: [
    '# Kettle\n\nBoils water when you ask it to.\n\n## Use\n\nSee [the manual](docs/manual.md).\n',
    'Run this:\n\n```python\nimport os\nfrom sys import argv\n\ndef main():\n    print(argv)\n```\n',
    '---\ntitle: Tea\ntags:\n  - drinks\n---\n\nGreen tea wants cooler water than black tea does.\n',
  ],
  rst: ['Kettle\n======\n\n.. code-block:: python\n\n   from kettle import boil\n\nSee :func:`boil`.\n'],
  tex: ['% A draft\n\\section{Tea}\nGreen tea wants cooler water~\\cite{leaf}.\n'],
  yaml: [
    'name: check\non:\n  push:\njobs:\n  test:\n    steps:\n      - run: |\n          set -e\n          if [ -f a ]; then\n            make\n          fi\n',
    'packages:\n  - apps/*\n  - libs/*\n',
    'title: Tea\nlang: en\ndraft: false\n',
  ],
  toml: [
    '[package]\nname = "kettle"\n\n[dependencies]\nwater = { version = "1" }\n',
    'edition = "2021"\nmax_width = 100\nreorder_imports = true\n',
  ],
  ini: ['; The kitchen\n[kettle]\ncolour = dark red\nlitres = 2\n', '[pytest]\ntestpaths = tests\n'],
  sql: [
    '-- Stock\ncreate table teas (\n  id integer primary key,\n  name text\n);\n',
    'SELECT name\nFROM teas\nWHERE id = 1;\n',
  ],
  css: ['.kettle > a:hover {\n  color: #c00;\n  margin: 0 auto;\n}\n', 'body{margin:0;color:red}a{color:blue}'],
  js: ["import {boil} from './kettle.js';\n\nexport function brew(tea) {\n  return boil(tea);\n}\n"],
  ts: ["import {boil} from './kettle.js';\n\nexport function brew(tea: Tea): Cup {\n  return boil(tea);\n}\n"],
  py: ['"""Makes tea.\n\n.. note:: It is hot.\n"""\nimport time\n\n\ndef brew(tea):\n    time.sleep(tea.minutes)\n'],
  rb: ['class Kettle < Pot\n  def boil(water)\n    water.heat\n  end\nend\n'],
  pl: ['package Kettle;\nuse strict;\n\nsub boil {\n  my ($water) = @_;\n}\n1;\n'],
  php: ['Dear guest,\n<?php foreach ($teas as $tea) { ?>\n<?= $tea ?>\n<?php } ?>\n'],
  sh: ['set -eu\nif [ -z "$1" ]; then\n  echo "Which tea?"\nfi\n'],
  bat: ['@echo off\nset TEA=%1\nif "%TEA%"=="" goto end\n:end\n'],
  ps1: ['param(\n  [string]$Tea\n)\nWrite-Host "Brewing $Tea"\n'],
  vbs: ['Option Explicit\nDim shell\nSet shell = CreateObject("WScript.Shell")\nshell.Run "kettle"\n'],
  c: ['#include <stdio.h>\n\nint main(void) {\n  puts("tea");\n  return 0;\n}\n'],
  cpp: ['#include <vector>\n\nnamespace kitchen {\nstd::vector<int> cups;\n}\n'],
  cs: ['using System;\n\nnamespace Kitchen;\n\npublic class Kettle\n{\n    public int Litres { get; set; }\n}\n'],
  java: ['package org.example;\n\npublic class Kettle {\n  private final int litres = 2;\n}\n'],
  kt: ['package org.example\n\nfun boil(litres: Int) {\n    val minutes = litres * 2\n}\n'],
  swift: ['import Foundation\n\nstruct Kettle: Codable {\n    let litres: Int\n}\n'],
  go: ['package kettle\n\nfunc Boil(litres int) int {\n\treturn litres * 2\n}\n'],
  rs: ['use std::fmt;\n\n#[derive(Debug)]\npub struct Kettle {\n    litres: u8,\n}\n'],
};

/** Prose, logs, licences, and languages that are not among ours. */
export const others = [
  'Dear Ann,\n\nplease select the teas from the list and\nimport them before the winter comes.\nuse the blue form\n',
  'Terms\n=====\n\nYou may copy this text if you keep this notice with it.\n\n- It comes with no warranty.\n',
  '2024-05-01 10:00:01 INFO kettle: started\n2024-05-01 10:03:12 WARN kettle: dry\n',
  'Name: Ann\nRoom: 12\nOrder: green tea\n',
  '# What the tests need\n\npytest==8.0\nrequests>=2\n',
  'FROM debian\nRUN apt-get update\nCOPY . /app\nCMD ["kettle"]\n',
  'syntax = "proto3";\n\npackage kitchen;\n\nmessage Kettle {\n  int32 litres = 1;\n}\n',
  'x = 1\n',
];
