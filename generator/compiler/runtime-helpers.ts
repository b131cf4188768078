// A namespace import of the runtime's own index would put that object, and so every helper, into users' bundles.
export * from "../../templates/express/index.js";
