defmodule Mix.Tasks.LvElements.Install do
  @shortdoc "Adds lv-elements to a Phoenix app's assets"
  @moduledoc """
  Adds lv-elements to a Phoenix app's assets, or upgrades it.

      mix lv_elements.install [--dry-run]

  It puts the script, its styles and its licence notices in `assets/vendor`, adds `LiveBridge` to
  the hooks of your `LiveSocket`, and imports the styles in `assets/css/app.css`. What is there
  already is left alone, so run it again after each upgrade of the package.

  If it is unsure how to edit a file, it changes nothing and prints the lines to add.

  From a git or path dependency it builds the script first, which needs Node 20 or later.

  ## Options

    * `--dry-run` - prints the changes, and builds and writes nothing
  """
  use Mix.Task

  alias LvElements.Install.{Bundle, Plan}

  @impl true
  @spec run([String.t()]) :: :ok
  def run(args) do
    dry_run? =
      case OptionParser.parse!(args, strict: [dry_run: :boolean]) do
        {opts, []} -> opts[:dry_run]
        {_opts, _rest} -> Mix.raise("Usage: mix lv_elements.install [--dry-run]")
      end

    unless File.dir?("assets") do
      Mix.raise(
        "There is no assets folder here. Run this in a Phoenix app, or an umbrella's web app."
      )
    end

    case Plan.edits() do
      {:ok, edits} when dry_run? == true -> preview(edits)
      {:ok, edits} -> install(edits)
      {:error, advice} -> Mix.raise("Nothing was changed.\n\n" <> advice)
    end
  end

  defp install(edits) do
    unless Bundle.packaged?(), do: Bundle.build!()
    changes = changed(Bundle.files() ++ edits)

    for {path, _contents} <- changes, not writable?(path) do
      Mix.raise("Nothing was changed: #{path} cannot be written.")
    end

    for {path, contents} <- changes do
      verb = if File.exists?(path), do: "updating", else: "creating"
      File.mkdir_p!(Path.dirname(path))
      File.write!(path, contents)
      Mix.shell().info([:green, "* #{verb} ", :reset, path])
    end

    Mix.shell().info(
      if changes == [], do: "lv-elements is up to date.", else: "lv-elements is installed."
    )
  end

  defp preview(edits) do
    files = if Bundle.packaged?(), do: changed(Bundle.files()), else: []
    edits = changed(edits)

    unless Bundle.packaged?(),
      do: Mix.shell().info("* would build the script, and put it in assets/vendor")

    for {path, _contents} <- files, do: Mix.shell().info("* would write #{path}")

    for {path, contents} <- edits do
      Mix.shell().info("* would update #{path}")

      for {kind, lines} <- List.myers_difference(lines(File.read!(path)), lines(contents)),
          kind != :eq,
          line <- lines,
          do: Mix.shell().info(if kind == :ins, do: "  + #{line}", else: "  - #{line}")
    end

    Mix.shell().info("Nothing was changed.")
  end

  # By lines, because git may have given a vendored file other line endings.
  defp changed(files) do
    Enum.reject(files, fn {path, contents} ->
      case File.read(path) do
        {:ok, current} -> lines(current) == lines(contents)
        {:error, _reason} -> false
      end
    end)
  end

  defp writable?(path) do
    case File.stat(path) do
      {:ok, %{type: :regular, access: access}} -> access in [:write, :read_write]
      {:error, :enoent} -> true
      _other -> false
    end
  end

  defp lines(text), do: String.split(text, ["\r\n", "\n"])
end
