defmodule LvElements.Install.Bundle do
  @moduledoc false
  # The built files: in `priv` of the packaged library, or in `dist` of a checkout once it is built.

  @names [
    {"lv-elements.js", "lv-elements.js"},
    {"styles.css", "lv-elements.css"},
    {"THIRD-PARTY-NOTICES.txt", "lv-elements-THIRD-PARTY-NOTICES.txt"}
  ]

  @spec packaged?() :: boolean()
  def packaged?, do: File.exists?(Path.join(root(), "priv/lv-elements.js"))

  @doc "Each file's path in the app, and its contents."
  @spec files() :: [{Path.t(), binary()}]
  def files do
    folder = if packaged?(), do: Path.join(root(), "priv"), else: Path.join(checkout(), "dist")

    for {built, vendored} <- @names do
      # The source map stays behind, and some bundlers warn of a link to a missing one.
      contents = folder |> Path.join(built) |> File.read!()
      {"assets/vendor/#{vendored}", String.replace(contents, ~r{^//# sourceMappingURL=.*}m, "")}
    end
  end

  @spec build!() :: :ok
  def build! do
    unless File.exists?(Path.join(checkout(), "tools/build/main.ts")) do
      fail!(
        ~s(its sources are missing. In mix.exs, write subdir: "elixir" and not sparse: "elixir")
      )
    end

    check_node!()

    # A path dependency is someone's working copy, whose packages are theirs to keep up to date.
    if Mix.Project.deps_scms()[:lv_elements] == Mix.SCM.Git or
         not File.dir?(Path.join(checkout(), "node_modules")) do
      npm!("ci --include=dev --ignore-scripts --no-audit --no-fund")
    end

    npm!("run build")
  end

  defp check_node! do
    for program <- ["node", "npm"], System.find_executable(program) == nil do
      fail!(
        "there is no `#{program}` on PATH. Install Node 20 or later, or use the built package"
      )
    end

    with {"v" <> version, 0} <- System.cmd("node", ["--version"]),
         {major, _rest} when major < 20 <- Integer.parse(version) do
      fail!("Node is version #{String.trim(version)}. Install Node 20 or later")
    end
  end

  # Through a shell, since npm is a batch file on Windows.
  defp npm!(args) do
    Mix.shell().info("* running npm #{args} in #{Path.relative_to_cwd(checkout())}")

    case System.shell("npm #{args}", cd: checkout(), stderr_to_stdout: true) do
      {_output, 0} -> :ok
      {output, _status} -> fail!("`npm #{args}` failed:\n\n#{output}")
    end
  end

  @spec fail!(String.t()) :: no_return()
  defp fail!(reason),
    do: Mix.raise("Nothing was changed. lv-elements cannot be built: #{reason}.")

  defp root do
    Mix.Project.deps_paths()[:lv_elements] ||
      Mix.raise("Add :lv_elements to the deps in this app's mix.exs.")
  end

  defp checkout, do: Path.expand("..", root())
end
