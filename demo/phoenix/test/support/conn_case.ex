defmodule DemoWeb.ConnCase do
  @moduledoc "Gives each test a connection, and a room of its own."
  use ExUnit.CaseTemplate

  using do
    quote do
      @endpoint DemoWeb.Endpoint

      import LvElements.Test
      import Phoenix.ConnTest
      import Phoenix.LiveViewTest
    end
  end

  setup do
    %{conn: Phoenix.ConnTest.build_conn(), room: Ecto.UUID.generate()}
  end
end
