[
  import_deps: [:ecto, :phoenix],
  plugins: [Phoenix.LiveView.HTMLFormatter],
  inputs: ["*.exs", "{config,lib,lab,test}/**/*.{heex,ex,exs}"]
]
