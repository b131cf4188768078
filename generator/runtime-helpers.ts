// The generator takes the helpers' namespace from here. A bundle builds a namespace object in the chunk of its module, and
// in the runtime's chunk that would keep users' bundlers from dropping any helper.
export * from "../templates/express/index.js";
