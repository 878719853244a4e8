using ReconstructionSuite.Services.Reporting.Markup;

namespace ReconstructionSuite.Services.Reporting.Sections.Existing;

internal static class StoreyMethodSection
{
    public static Html Render(AlternativeView view) => view is null ? Html.Empty : Html.Empty;
}
