defmodule DemoWeb.ConnCase do
  @moduledoc "Gives each test a connection, and a room of its own."
  use ExUnit.CaseTemplate

  using do
    quote do
      @endpoint DemoWeb.Endpoint

      import Phoenix.ConnTest
      import Phoenix.LiveViewTest
    end
  end

  setup do
    %{conn: Phoenix.ConnTest.build_conn(), room: "test-#{System.unique_integer([:positive])}"}
  end
end
