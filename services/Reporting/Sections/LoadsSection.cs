using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Engine.Structure.Actions;
using ReconstructionSuite.Engine.Structure.Geometry;
using ReconstructionSuite.Engine.Text;
using ReconstructionSuite.Services.Reporting.Markup;
using static ReconstructionSuite.Services.Reporting.Markup.Blocks;
using static ReconstructionSuite.Services.Reporting.Markup.Cell;

namespace ReconstructionSuite.Services.Reporting.Sections;

/// <summary>The characteristic loads, their combinations, and their path to the footings.</summary>
internal static class LoadsSection
{
    public static Html Render(LoadsResult loads) => Html.Join(
        Titled("report.loads.floors", Floors(loads)),
        Titled("report.loads.climate", Climate(loads.Climate)),
        Titled("report.loads.weights", Weights(loads)),
        Titled("report.loads.cases", Cases(loads)),
        Titled("report.loads.take-down", TakeDown(loads)));

    private static Html Floors(LoadsResult loads)
    {
        Surface[] surfaces =
        [
            .. loads.Model.Floors.Select(floor => new Surface(floor.Id, floor.Storey, floor.Type, Names.Of(floor.Diaphragm))),
            .. loads.Model.Balconies.Select(balcony => new Surface(balcony.Id, balcony.Storey, balcony.Type, Figures.None)),
            .. from storey in loads.Model.Storeys.Index()
               let prefix = TableModel.FloorId(storey.Item.Name, "")
               from id in loads.AreaLoads.Keys.Where(key => key.StartsWith(prefix, StringComparison.Ordinal))
               select new Surface(id, storey.Index, id[prefix.Length..], Figures.None),
        ];
        var alike = surfaces.Where(surface => loads.AreaLoads.ContainsKey(surface.Id)).OrderBy(surface => surface.Storey)
            .GroupBy(surface => (surface.Storey, surface.Type, surface.Diaphragm, loads.AreaLoads[surface.Id]));
        return Table.Of("report.loads.floors.columns", alike, group =>
        {
            var area = loads.AreaLoads[group.First().Id];
            double[] values = [area.G1, area.G2, area.Imposed, area.Concentrated, area.Snow, area.WindPressure, area.WindSuction];
            return
            [
                NoteLists.Elements([.. group.Select(surface => surface.Id)]), group.Key.Type, group.Key.Diaphragm, area.Category.ToString(),
                .. values.Select(value => Number(value, 2)),
            ];
        });
    }

    private static Html Climate(Climate climate) => Facts(
        Fact("report.loads.snow", Pressure(climate.GroundSnow)),
        Fact("report.loads.wind", Pressure(climate.PeakWindPressure)),
        Fact("report.loads.wind-outer", Pressure(climate.OuterWallWind)),
        Fact("report.loads.wind-inner", Pressure(climate.InnerWallWind)));

    private static string Pressure(double value) => Figures.Fixed(value, 2) + " kPa";

    private static Html Weights(LoadsResult loads) => Table.Of(
        Table.Headings("report.loads.weights.columns"),
        [
            .. loads.Model.Storeys.Select<ModelStorey, Cell[]>((storey, i) =>
                [storey.Name, Number(storey.Top, 2), Number(storey.GrossArea, 1), Number(loads.StoreyWeights[i], 0)]).Reverse(),
            [Messages.Text("report.loads.weights.ground"), Number(0.0, 2), "", Number(loads.SeismicWeight - loads.StoreyWeights.Sum(), 0)],
        ],
        [[Messages.Text("report.total"), "", Number(loads.Model.Storeys.Sum(storey => storey.GrossArea), 1), Number(loads.SeismicWeight, 0)]]);

    private static Html Cases(LoadsResult loads)
    {
        var cases = Table.Of("report.loads.cases.columns", loads.Cases.Index(), one =>
        {
            var psi = one.Item.Kind is LoadKind.G1 or LoadKind.G2 ? (CombinationFactors?)null : one.Item.Psi;
            return [one.Item.Name, Number(psi?.Psi0, 1), Number(psi?.Psi1, 1), Number(psi?.Psi2, 1), Number(loads.Totals[one.Index], 1)];
        });
        var combinations = Table.Of(
            "report.loads.combinations.columns", loads.Combinations, combination => [Names.Of(combination.Kind), combination.Name]);
        return Html.Join(cases, Collapsed(Messages.Text("report.loads.combinations", loads.Combinations.Count), combinations));
    }

    private static Html TakeDown(LoadsResult loads)
    {
        var walls = loads.Model.Walls.Where(wall => wall.Storey == 0).ToList();
        if (walls.Count == 0) return Html.Empty;

        var vertical = Enumerable.Range(0, loads.Cases.Count).Where(i => loads.Cases[i].Kind is not (LoadKind.WindX or LoadKind.WindY)).ToList();
        var seismic = loads.Combinations.Single(combination => combination.Kind == CombinationKind.SeismicGravity);

        Cell[] Row(Cell name, IReadOnlyList<ModelWall> group)
        {
            var piers = group.SelectMany(wall => wall.Piers).Select(pier => loads.PierLoads[pier.Id]).ToList();
            var (length, combined) = (group.Sum(wall => wall.Length), piers.Sum(byCase => DesignActions.Combine(byCase, seismic, OnFooting)));
            return
            [
                name, Number(length, 2), .. vertical.Select(i => Number(piers.Sum(byCase => OnFooting(byCase[i])), 1)),
                Number(combined, 1), Number(combined / length, 1),
            ];
        }

        var headings = Table.Headings("report.loads.take-down.columns");
        return Html.Join(
            Remark("report.loads.take-down.key"),
            Table.Of(
                [.. headings[..2], .. vertical.Select(i => loads.Cases[i].Name), .. headings[2..]],
                [.. walls.Select(wall => Row(Code(wall.Id), [wall]))],
                [Row(Messages.Text("report.total"), walls)]));
    }

    private static double OnFooting(PierLoad load) => load.FromAbove + load.FromStorey + load.SelfWeight + load.UnderSills;

    private sealed record Surface(string Id, int Storey, string Type, string Diaphragm);
}
