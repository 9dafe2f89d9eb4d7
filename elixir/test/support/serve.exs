# Serves the kanban and the feed of the docs to demo/e2e/mix/kanban.test.js, until the end of its input.
# Usage: MIX_ENV=test mix run test/support/serve.exs PORT SCRIPT
[port, script] = System.argv()
http = [ip: {127, 0, 0, 1}, port: String.to_integer(port)]
LvElements.TestApp.start(server: true, http: http, script: script)

for board <- 1..2, title <- ~w(a b c d e) do
  {:ok, _cards} = MyApp.Recipes.add_card(board, "todo", title)
end

for n <- 1..70, do: {:ok, _cards} = MyApp.Recipes.add_card(3, "todo", "#{n}")

IO.puts("ready")
IO.read(:eof)
