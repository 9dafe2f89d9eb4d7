[
  import_deps: [:ecto, :ecto_sql, :phoenix],
  plugins: [Phoenix.LiveView.HTMLFormatter],
  inputs: ["*.exs", "{config,lib,lab,priv,test}/**/*.{heex,ex,exs}"]
]
