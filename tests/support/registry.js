// A registry on the loopback address that serves the tarballs named on its command line, each as version 1.2.3.
import fs from 'node:fs'
import http from 'node:http'

const tarballs = new Map(process.argv.slice(2).map((argument) => argument.split('=file:')))

const server = http.createServer((request, response) => {
  const [, name, archive] = request.url.split('/')
  if (!tarballs.has(name)) return response.writeHead(404).end()
  if (archive) return response.end(fs.readFileSync(tarballs.get(name)))
  const release = {
    name,
    version: '1.2.3',
    dist: { tarball: `http://${request.headers.host}/${name}/-/${name}-1.2.3.tgz` },
  }
  response.setHeader('content-type', 'application/json')
  response.end(JSON.stringify({ name, 'dist-tags': { latest: '1.2.3' }, versions: { '1.2.3': release } }))
})
server.listen(0, '127.0.0.1', () => console.log(`http://127.0.0.1:${server.address().port}/`))
