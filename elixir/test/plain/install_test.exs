defmodule Mix.Tasks.LvElements.InstallTest do
  use ExUnit.Case

  @script """
  import {Socket} from "phoenix"
  import {LiveSocket} from "phoenix_live_view"

  let liveSocket = new LiveSocket("/live", Socket, {
    params: {_csrf_token: csrfToken}
  })
  """

  # An app that depends on a copy of the package. The tests share it, so that it is compiled once.
  setup_all do
    folder = Path.join(System.tmp_dir!(), "lv-elements-install-#{System.pid()}")
    File.mkdir_p!(Path.join(folder, "package"))
    for name <- ~w(lib mix.exs), do: File.cp_r!(name, Path.join([folder, "package", name]))
    back = File.cwd!()
    File.cd!(folder)

    write("mix.exs", """
    defmodule App.MixProject do
      use Mix.Project
      def project, do: [app: :app, version: "0.1.0", deps: [{:lv_elements, path: "package"}]]
    end
    """)

    {_output, 0} = mix(["compile"])

    on_exit(fn ->
      File.cd!(back)
      File.rm_rf!(folder)
    end)
  end

  setup do
    File.rm_rf!("assets")
    write("package/priv/lv-elements.js", "one\n//# sourceMappingURL=lv-elements.js.map")
    write("package/priv/styles.css", "styles\n")
    write("package/priv/THIRD-PARTY-NOTICES.txt", "notices\n")
    write("assets/js/app.js", @script)
    write("assets/css/app.css", ~s(@import "tailwindcss/base";\n))
  end

  defp write(path, contents) do
    File.mkdir_p!(Path.dirname(path))
    File.write!(path, contents)
  end

  defp mix(args) do
    System.cmd("mix", args, env: [{"LV_ELEMENTS_NO_HEX", "1"}], stderr_to_stdout: true)
  end

  defp install(args \\ []) do
    assert {output, 0} = mix(["lv_elements.install" | args])
    output
  end

  defp assets do
    for path <- Path.wildcard("assets/**/*.*"), into: %{}, do: {path, File.read(path)}
  end

  defp refusal(args \\ ["lv_elements.install"]) do
    before = assets()
    assert {output, 1} = mix(args)
    assert assets() == before
    output
  end

  test "installs once, and then upgrades the vendored files alone" do
    assert install() =~ "* updating assets/js/app.js"
    assert File.read!("assets/vendor/lv-elements.js") == "one\n"
    assert File.read!("assets/vendor/lv-elements.css") == "styles\n"
    assert File.read!("assets/vendor/lv-elements-THIRD-PARTY-NOTICES.txt") == "notices\n"
    assert File.read!("assets/js/app.js") =~ "csrfToken},\n  hooks: {LiveBridge}\n})"
    assert File.read!("assets/css/app.css") =~ ~s(base";\n@import "../vendor/lv-elements.css";\n)

    write("assets/vendor/lv-elements.css", "styles\r\n")
    installed = assets()
    assert install() == "lv-elements is up to date.\n"
    assert assets() == installed

    write("package/priv/lv-elements.js", "two\n")
    install()
    assert assets() == %{installed | "assets/vendor/lv-elements.js" => {:ok, "two\n"}}
  end

  test "a dry run shows the lines and writes nothing" do
    before = assets()
    output = install(["--dry-run"])
    assert output =~ "* would write assets/vendor/lv-elements.js"
    assert output =~ ~s(  + import {LiveBridge} from "../vendor/lv-elements")
    assert assets() == before
  end

  test "finds a LiveSocket in a TypeScript file of its own" do
    write("assets/js/app.js", ~s(import "./live/socket"\n))
    write("assets/js/live/socket.ts", @script)
    install()
    assert File.read!("assets/js/live/socket.ts") =~ ~s(from "../../vendor/lv-elements")
  end

  test "on a script that it cannot read, prints lines that then satisfy it" do
    write("assets/js/app.js", "new LiveSocket(url, Socket, options())")
    message = refusal()
    assert [import, hooks] = for("    " <> line <- String.split(message, "\n"), do: line)

    write("assets/js/app.js", "#{import}\nnew LiveSocket(url, Socket, options({#{hooks}}))")
    refute install() =~ "app.js"
    assert File.exists?("assets/vendor/lv-elements.js")
  end

  test "changes nothing with no stylesheet, a script that is not text, or a folder in a file's place" do
    File.mkdir_p!("assets/vendor/lv-elements.css")
    assert refusal() =~ "assets/vendor/lv-elements.css cannot be written"

    File.rm!("assets/css/app.css")
    write("assets/js/app.js", <<255, 254>> <> @script)
    assert refusal() =~ ~r/hooks: {LiveBridge}.*@import "..\/vendor\/lv-elements.css";/s
  end

  test "does not add a second copy beside npm's" do
    write("assets/js/tips.js", ~s(import "lv-elements/tooltip"))
    assert refusal() =~ "assets/js/tips.js imports lv-elements from npm"
  end

  test "with no built script, says what is missing" do
    File.rm_rf!("package/priv")
    assert install(["--dry-run"]) =~ "would build the script"
    assert refusal() =~ ~s(write subdir: "elixir")

    write("tools/build/main.ts", "")
    no_path = ~s[System.put_env("PATH", ""); Mix.Task.run("lv_elements.install")]
    assert refusal(["run", "-e", no_path]) =~ "there is no `node` on PATH"
  end

  test "says where to run it" do
    File.rm_rf!("assets")
    assert refusal() =~ "Run this in a Phoenix app"
  end
end
