// Debian's Apache and nginx, with their stock types and handlers, on loopback.
import {spawn} from 'node:child_process';
import {once} from 'node:events';
import {existsSync, writeFileSync} from 'node:fs';
import {createServer} from 'node:net';
import {join} from 'node:path';
import {setTimeout as sleep} from 'node:timers/promises';
import {root} from '../../support/samples.js';

export const APACHE_MIME_CONF = '/etc/apache2/mods-available/mime.conf';
export const NGINX_MIME_TYPES = '/etc/nginx/mime.types';

/** The table that Apache itself ships as conf/mime.types. Debian's package does not have it. */
export const HTTPD_MIME_TYPES = process.env.HTTPD_MIME_TYPES ?? join(root, '../shared/corpus/httpd-mime.types');
export const hasHttpdTable = existsSync(HTTPD_MIME_TYPES);
if (!hasHttpdTable) console.warn(`Skipped the checks with Apache's own table: there is no ${HTTPD_MIME_TYPES}.`);

const apache = {
  name: 'Apache',
  command: (_, config) => ['/usr/sbin/apache2', '-X', '-f', config],
  config: (folder, documents, port) => `
    ServerName localhost
    Listen 127.0.0.1:${port}
    DefaultRuntimeDir "${folder}"
    PidFile "${folder}/apache.pid"
    ErrorLog "${folder}/Apache.log"
    # Apache does not serve as root. Any other user stays who they are.
    User www-data
    Group www-data
    MaxKeepAliveRequests 0
    Include /etc/apache2/mods-available/mpm_event.load
    Include /etc/apache2/mods-available/authz_core.load
    Include /etc/apache2/mods-available/mime.load
    Include /etc/apache2/mods-available/negotiation.load
    Include /etc/apache2/mods-available/negotiation.conf
    Include ${APACHE_MIME_CONF}
    DocumentRoot "${documents}"
  `,
};

const httpd = {
  ...apache,
  name: 'httpd',
  config: (...parts) => `${apache.config(...parts).replace('apache.pid', 'httpd.pid')}
    TypesConfig "${HTTPD_MIME_TYPES}"
  `,
};

const nginx = {
  name: 'nginx',
  command: (folder, config) => ['/usr/sbin/nginx', '-e', 'stderr', '-p', folder, '-c', config],
  config: (folder, documents, port) => `
    daemon off;
    master_process off;
    pid "${folder}/nginx.pid";
    events {}
    http {
      include ${NGINX_MIME_TYPES};
      default_type application/octet-stream;
      access_log off;
      ${['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map(use => `${use}_temp_path "${folder}/${use}";`).join(' ')}
      server {
        listen 127.0.0.1:${port};
        root "${documents}";
      }
    }
  `,
};

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const {port} = server.address();
  await once(server.close(), 'close');
  return port;
}

const isAnswering = origin => fetch(origin, {method: 'HEAD'}).then(Boolean, () => false);

async function start({name, command, config}, folder, documents) {
  const port = await freePort();
  const path = join(folder, `${name}.conf`);
  writeFileSync(path, config(folder, documents, port));
  const [program, ...parameters] = command(folder, path);
  const child = spawn(program, parameters, {stdio: ['ignore', 'ignore', 'pipe']});
  let complaints = '';
  child.stderr.on('data', text => {
    complaints += text;
  });
  await once(child, 'spawn');
  const closed = once(child, 'close');
  const origin = `http://127.0.0.1:${port}`;
  while (!(await isAnswering(origin))) {
    if (child.exitCode !== null || child.signalCode) throw new Error(`${name} did not start:\n${complaints}`);
    await sleep(50);
  }
  function stop() {
    child.kill('SIGKILL');
    return closed;
  }
  return {name, origin, stop};
}

/** Each serves `documents`, keeps its own files in `folder`, and gives `{name, origin, stop}`. */
export const startApache = (folder, documents) => start(apache, folder, documents);
export const startHttpd = (folder, documents) => start(httpd, folder, documents);
export const startNginx = (folder, documents) => start(nginx, folder, documents);

export const urlOf = (server, ...path) => [server.origin, ...path.map(encodeURIComponent)].join('/');
