defmodule LvElements.MixProject do
  use Mix.Project

  def project do
    [
      app: :lv_elements,
      version: "0.1.0",
      elixir: "~> 1.14",
      description: "Saves the drops of <lv-sortable-list>, and installs lv-elements in Phoenix.",
      package: [licenses: ["MIT"], links: %{}, files: ~w(lib priv mix.exs README.md LICENSE)],
      elixirc_paths:
        if(Mix.env() == :test and hex?(), do: ["lib", "test/support"], else: ["lib"]),
      test_paths: if(hex?(), do: ["test/plain", "test/phoenix"], else: ["test/plain"]),
      deps: if(hex?(), do: deps(), else: [])
    ]
  end

  def application, do: [extra_applications: [:logger]]

  # Without Hex, the parts that use no dependency can still be built and tested.
  defp hex?, do: System.get_env("LV_ELEMENTS_NO_HEX") == nil

  defp deps do
    [
      {:ecto, "~> 3.10", optional: true},
      {:phoenix_live_view, "~> 1.0", optional: true},
      {:lazy_html, ">= 0.1.0", optional: true},
      {:ecto_sql, "~> 3.10", only: :test},
      {:postgrex, ">= 0.0.0", only: :test},
      {:bandit, "~> 1.5", only: :test},
      {:jason, "~> 1.4", only: :test}
    ]
  end
end
