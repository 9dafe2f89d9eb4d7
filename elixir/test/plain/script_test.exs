defmodule LvElements.Install.ScriptTest do
  use ExUnit.Case, async: true

  alias LvElements.Install.{Script, Source, Stylesheet}

  @imports ~s(import {LiveSocket} from "phoenix_live_view"\n)
  @added ~s(import {LiveBridge} from "../vendor/lv-elements"\n)

  defp install(source), do: Script.install(Source.new(source), "../vendor/lv-elements")

  for {name, before, edited} <- [
        {"no options", "", ", {hooks: {LiveBridge}}"},
        {"empty options", ", {}", ", {hooks: {LiveBridge}}"},
        {"no hooks", ", {params: {a: 1}}", ", {params: {a: 1}, hooks: {LiveBridge}}"},
        {"no hooks, a line each", ", {\n  a: 1,\n  b: 2 // two\n}",
         ", {\n  a: 1,\n  b: 2, // two\n  hooks: {LiveBridge}\n}"},
        {"empty hooks", ", {hooks: {}}", ", {hooks: {LiveBridge}}"},
        {"colocated hooks", ", {hooks: {...colocated},}",
         ", {hooks: {...colocated, LiveBridge},}"},
        {"hooks a line each", ", {hooks: {\n\tA,\n\tB,\n}}",
         ", {hooks: {\n\tA,\n\tB,\n\tLiveBridge,\n}}"},
        {"a hook written in place", ", {hooks: {A: {mounted() { f(/[)}]'/, `}`) }}}}",
         ", {hooks: {A: {mounted() { f(/[)}]'/, `}`) }}, LiveBridge}}"},
        {"a variable", ", {hooks: Hooks}", ", {hooks: {...Hooks, LiveBridge}}"},
        {"the shorthand", ", {hooks, a: 1}", ", {hooks: {...hooks, LiveBridge}, a: 1}"},
        {"a quoted key", ", {'hooks': Hooks}", ", {'hooks': {...Hooks, LiveBridge}}"},
        {"a call", ", {hooks: all(A, B)}", ", {hooks: {...(all(A, B)), LiveBridge}}"},
        {"a cast", ", {hooks: {A} as Record<string, Hook>}",
         ", {hooks: {...({A} as Record<string, Hook>), LiveBridge}}"},
        {"hooks after a spread", ", {...base, hooks: {A}}",
         ", {...base, hooks: {A, LiveBridge}}"},
        {"look-alikes", ", {/* hooks: X, é */ params: {hooks: 'hooks: ü'}}",
         ", {/* hooks: X, é */ params: {hooks: 'hooks: ü'}, hooks: {LiveBridge}}"}
      ] do
    test "adds the hook to #{name}" do
      call = &"new LiveSocket(\"/live\", Socket#{&1})\n"
      assert {:ok, source} = install(@imports <> call.(unquote(before)))
      assert source == @imports <> @added <> call.(unquote(edited))
      assert Script.installed?(Source.new(source))
    end
  end

  test "follows the options into a variable" do
    call = "\nnew LiveSocket(url, Socket, options)"

    assert install(@imports <> "const options: Options = {a: 1}" <> call) ==
             {:ok,
              @imports <> @added <> "const options: Options = {a: 1, hooks: {LiveBridge}}" <> call}
  end

  test "keeps hooks that are added further down" do
    {:ok, source} = install("new LiveSocket(url, Socket, {hooks: Hooks})\nHooks.Late = {}")
    assert source =~ "{hooks: Object.assign(Hooks, {LiveBridge})}"
  end

  test "keeps the file's quotes, semicolons, spacing, line endings and byte order mark" do
    source =
      "\uFEFFimport {\r\n  LiveSocket\r\n} from 'x'; // why\r\nnew LiveSocket(u, S, {\r\n  a,\r\n});\r\n"

    assert install(source) ==
             {:ok,
              "\uFEFFimport {\r\n  LiveSocket\r\n} from 'x'; // why\r\n" <>
                "import {LiveBridge} from '../vendor/lv-elements';\r\n" <>
                "new LiveSocket(u, S, {\r\n  a,\r\n  hooks: {LiveBridge},\r\n});\r\n"}

    assert {:ok, "import { LiveSocket } from 'x'\nimport { LiveBridge } from" <> _} =
             install("import { LiveSocket } from 'x'\nnew LiveSocket(u, S)")
  end

  test "finishes what was begun by hand" do
    whole = @imports <> @added <> "new LiveSocket(u, S, {hooks: {LiveBridge}})"
    refute Script.installed?(Source.new(@imports <> @added <> "new LiveSocket(u, S)"))
    assert install(@imports <> @added <> "new LiveSocket(u, S)") == {:ok, whole}
    assert install(@imports <> "new LiveSocket(u, S, {hooks: {LiveBridge}})") == {:ok, whole}
  end

  test "does not guess" do
    for source <- [
          "// new LiveSocket(u, S)",
          "new LiveSocket(u, S, {a: 1",
          "new LiveSocket(...args)",
          "new LiveSocket(u, S, options())",
          "new LiveSocket(u, S, imported)",
          "const o = {}\no.hooks = H\nnew LiveSocket(u, S, o)",
          "new LiveSocket(u, S, {...base})",
          "new LiveSocket(u, S, {hooks: {}, ...base})",
          "new LiveSocket(u, S, {hooks() {}})",
          "new LiveSocket(u, S); new LiveSocket(v, S)",
          "import {LiveBridge} from './mine'\nnew LiveSocket(u, S)"
        ] do
      assert install(source) == :error, source
    end
  end

  test "the stylesheet's import follows the first run of imports, or comes first" do
    rule = Stylesheet.import_rule()

    for {above, below} <- [
          {"", "@tailwind base;\n"},
          {~s(@charset "utf-8";\n), "a {}\n"},
          {~s[/* @import "no"; */\n@import "a" source(none);\n/* b */\n@import url(b?w=4;7); /* c */\n],
           ~s(@source "../**/*.ex";\n@import "late";\n)}
        ] do
      assert Stylesheet.install(above <> below) == above <> rule <> "\n" <> below
      assert Stylesheet.installed?(above <> rule <> below)
      refute Stylesheet.installed?(above <> "/* #{rule} */" <> below)
    end

    assert Stylesheet.install(~s(@import "a";\r\nb {}\r\n)) ==
             ~s(@import "a";\r\n#{rule}\r\nb {}\r\n)
  end
end
