// What Node alone costs.
