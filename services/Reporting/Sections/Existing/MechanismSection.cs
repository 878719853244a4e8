using ReconstructionSuite.Contracts.Assessment;
using ReconstructionSuite.Engine.Text;
using ReconstructionSuite.Services.Reporting.Drawing;
using ReconstructionSuite.Services.Reporting.Markup;
using static ReconstructionSuite.Services.Reporting.Markup.Blocks;
using static ReconstructionSuite.Services.Reporting.Markup.Cell;

namespace ReconstructionSuite.Services.Reporting.Sections.Existing;

/// <summary>The local mechanisms by their index, with a sketch of the weakest of the first few kinds.</summary>
internal static class MechanismSection
{
    private const int Sketches = 4;

    public static Html Render(AlternativeView view)
    {
        var ranked = (view.Outcome.Masonry?.Mechanisms ?? []).OrderBy(mechanism => mechanism.Superseded).ThenBy(mechanism => mechanism.Index).ToList();
        if (ranked.Count == 0) return Html.Empty;

        var sketches = Html.Each(ranked.Where(mechanism => !mechanism.Superseded).DistinctBy(mechanism => mechanism.Kind).Take(Sketches), Sketch);
        Html row = $"<div class=columns style='grid-template-columns:repeat(auto-fill,minmax(220px,1fr))'>{sketches}</div>";
        return Html.Join(
            Paragraph("mechanism.report.lead"), row, Remark("mechanism.report.sketches"),
            Table.FoldedIfLong(ranked.Count, Table.Capped("mechanism.report.columns", ranked, Row)), Remark("mechanism.report.key"));
    }

    private static Html Sketch(LocalMechanism mechanism) =>
        $"<figure><figcaption>{Messages.Text("mechanism.report.caption", mechanism.Element, mechanism.Index)}</figcaption>" +
        $"{MechanismSketch.Of(mechanism)}<p class=remark>{Messages.Text(mechanism.Check)}</p></figure>";

    private static Cell[] Row(LocalMechanism mechanism) =>
    [
        Code(mechanism.Element), Messages.Text(mechanism.Check), Number($"{Figures.Fixed(mechanism.Start, 1)}–{Figures.Fixed(mechanism.End, 1)}"),
        Number(mechanism.HingeLevel, 2), Number(mechanism.Multiplier, 3), Number(mechanism.MassFraction, 2), Number(mechanism.Acceleration, 3),
        Number(mechanism.Demand, 3), Number(mechanism.LinearIndex, 2), Number(mechanism.NonlinearIndex, 2),
        mechanism.Superseded ? Number($"({Figures.Fixed(mechanism.Index, 2)})") : new($"<b>{Figures.Fixed(mechanism.Index, 2)}</b>", IsNumber: true),
        Number(mechanism.DamageIndex, 2),
    ];
}
