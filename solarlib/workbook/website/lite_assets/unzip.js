// A worker that downloads and decompresses zip archives while the kernel starts. It receives a list of addresses, and
// replies with a map from each address to its files. An archive that fails is omitted, and the kernel requests it again.

/** The entries of an archive that has no comment and is smaller than 4 GB. See PKWARE's APPNOTE, Section 4.3. */
function* entriesOf(archive) {
  const view = new DataView(archive);
  const short = (at) => view.getUint16(at, true);
  const long = (at) => view.getUint32(at, true);
  const end = archive.byteLength - 22;
  if (long(end) !== 0x06054b50) throw new Error("The archive is incomplete.");
  for (let at = long(end + 16); at < end; at += 46 + short(at + 28) + short(at + 30) + short(at + 32)) {
    const header = long(at + 42);
    const start = header + 30 + short(header + 26) + short(header + 28);
    yield {
      name: new TextDecoder().decode(new Uint8Array(archive, at + 46, short(at + 28))),
      deflated: short(at + 10) === 8,
      data: archive.slice(start, start + long(at + 20)),
    };
  }
}

function inflate(data) {
  return new Response(new Response(data).body.pipeThrough(new DecompressionStream("deflate-raw"))).arrayBuffer();
}

async function filesAt(url) {
  const response = await fetch(url, { priority: "low" });
  const files = [];
  for (const { name, deflated, data } of entriesOf(await response.arrayBuffer())) {
    if (!name.endsWith("/")) files.push({ name, content: deflated ? await inflate(data) : data });
  }
  return files;
}

self.onmessage = async ({ data: urls }) => {
  const archives = new Map();
  await Promise.allSettled(urls.map(async (url) => archives.set(url, await filesAt(url))));
  const contents = [...archives.values()].flat().map((file) => file.content);
  postMessage(archives, contents);
  close();
};
