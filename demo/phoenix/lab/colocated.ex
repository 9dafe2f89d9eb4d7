defmodule DemoLab.Colocated do
  @moduledoc """
  A colocated hook in `lv-hooks`. The demo's script is not built from the compiler's output, so the element
  says where that is, and the test bundles it.
  """
  use Phoenix.Component

  @manifest Path.join([Mix.Project.build_path(), "phoenix-colocated", "demo", "index.js"])

  @spec stamped(map()) :: Phoenix.LiveView.Rendered.t()
  def stamped(assigns) do
    assigns = assign(assigns, manifest: @manifest)

    ~H"""
    <p id="stamped" phx-hook="LiveBridge" lv-hooks="DemoLab.Colocated.Stamp" data-manifest={@manifest}>
      Stamped
    </p>
    <script :type={Phoenix.LiveView.ColocatedHook} name=".Stamp">
      export default {
        async mounted() {
          window.stampedBy = (await this.pushEvent("hit", {})).by
        }
      }
    </script>
    """
  end
end
