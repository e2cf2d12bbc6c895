// Gives a child process the `parentPort` of an Electron utility process.
process.parentPort = {
  on: (event, listener) => process.on(event, (data) => listener({ data, ports: [] })),
  postMessage: (message) => process.send(message),
}
