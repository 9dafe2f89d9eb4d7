# Nothing here comes from a dependency, so that the check runs with no Hex.
[
  inputs: ["*.exs", "{lib,test,bench}/**/*.{ex,exs}"],
  locals_without_parens: [
    add: 2,
    add: 3,
    create: 1,
    create: 2,
    field: 2,
    field: 3,
    belongs_to: 2,
    plug: 1,
    live: 2,
    live_session: 3,
    socket: 2
  ]
]
