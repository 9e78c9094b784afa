// The built job worker in a plain Node process, which is given the port of a utility process.
process.parentPort = {
  postMessage: (message) => process.send(message),
  on: (event, listener) => process.on(event, (data) => listener({ data })),
};
await import('../../out/main/job-worker.js');
