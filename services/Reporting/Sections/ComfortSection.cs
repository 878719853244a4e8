using ReconstructionSuite.Contracts.Cost;
using ReconstructionSuite.Engine.Text;
using ReconstructionSuite.Services.Reporting.Markup;
using static ReconstructionSuite.Services.Reporting.Markup.Blocks;
using static ReconstructionSuite.Services.Reporting.Markup.Cell;

namespace ReconstructionSuite.Services.Reporting.Sections;

/// <summary>Heat and sound: each wall type of an alternative, and the worst of each alternative side by side.</summary>
internal static class ComfortSection
{
    public static Html Render(Comfort comfort)
    {
        var table = Table.Of("report.comfort.columns", comfort.Walls, wall =>
        [
            wall.Type, Names.Of(wall.Role), Number(wall.Area, 0), Number(wall.Transmittance, 3), Number(wall.Limit, 2),
            Number(wall.Limit is null ? null : 1000 * wall.ExtraInsulation, 0), Number(1000 * wall.PricedInsulation, 0), Heat(wall),
            Number(wall.Sound?.Index, 1), Sound(wall),
        ]);
        var climate = comfort.ClimateZone is { } zone ? Paragraph("report.comfort.zone", zone.ToString())
            : comfort.Walls.Any(wall => wall.Limit is null) ? Paragraph("report.comfort.no-zone")
            : Html.Empty;
        return Html.Join(climate, table, Remark("report.comfort.key"), Collapsed(Messages.Text("report.comfort.layers"), Html.Each(comfort.Walls, Layers)));
    }

    public static Html Compare(IReadOnlyList<AlternativeView> alternatives)
    {
        Cell[] Row(string key, WallRole role, Func<List<WallComfort>, Cell> cell) =>
        [
            Messages.Text(key),
            .. alternatives.Select(view => view.Result.Comfort?.Walls.Where(wall => wall.Role == role).ToList() is [_, ..] walls ? cell(walls) : Figures.None),
        ];
        bool Has(WallRole role) => alternatives.Any(view => view.Result.Comfort?.Walls.Any(wall => wall.Role == role) ?? false);
        static Cell Coldest(List<WallComfort> walls) => Heat(walls.MaxBy(wall => wall.PricedTransmittance)!).Content;

        List<Cell[]> rows = [];
        if (Has(WallRole.Outer))
        {
            rows.AddRange(Row("report.comfort.outer-u", WallRole.Outer, Coldest), Row("report.comfort.outer-insulation", WallRole.Outer, Insulation));
        }

        if (Has(WallRole.Party))
        {
            rows.AddRange(
                Row("report.comfort.party-u", WallRole.Party, Coldest), Row("report.comfort.party-insulation", WallRole.Party, Insulation),
                Row("report.comfort.party-sound", WallRole.Party, walls => Sound(walls.MinBy(wall => wall.Sound?.ApparentIndex ?? 0)!).Content));
        }

        return rows.Count == 0
            ? Html.Empty
            : $"<div class=even>{Table.Of(["", .. alternatives.Select(view => view.Name)], rows)}</div>{Remark("report.comfort.compare-key")}";
    }

    private static Cell Insulation(List<WallComfort> walls) =>
        string.Join(" / ", walls.Select(wall => Figures.Fixed(1000 * wall.PricedInsulation, 0)).Distinct());

    private static Cell Heat(WallComfort wall) => new($"{Figures.Fixed(wall.PricedTransmittance, 3)}{Result(wall.MeetsLimit)}", IsNumber: true);

    private static Cell Sound(WallComfort wall) => wall.Sound is { } sound
        ? new($"{Figures.Fixed(sound.ApparentIndex, 1)}{(sound.Estimated ? " " + Messages.Text("report.comfort.estimate") : "")}{Result(sound.MeetsLimit)}",
            IsNumber: true)
        : Number(Messages.Text("report.comfort.unknown"));

    private static Html Result(bool? met) =>
        met is null ? Html.Empty : $" {(met.Value ? Tag("good", "report.regularity.met") : Tag("open", "report.regularity.not-met"))}";

    private static Html Layers(WallComfort wall)
    {
        var table = Table.Of(
            Table.Headings("report.comfort.layers.columns"),
            wall.Layers.Select<ThermalLayer, Cell[]>(layer =>
                [layer.Name, Number(1000 * layer.Thickness, 0), Number(layer.Conductivity, 3), Number(layer.Resistance, 3)]),
            [[Messages.Text("report.comfort.sum", wall.Transmittance), "", "", Number(wall.Layers.Sum(layer => layer.Resistance), 3)]]);
        return $"<h4>{wall.Type}, {Names.Of(wall.Role)}</h4>{table}";
    }
}
