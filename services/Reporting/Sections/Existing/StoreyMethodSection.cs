using ReconstructionSuite.Contracts.Assessment;
using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Text;
using ReconstructionSuite.Services.Reporting.Drawing;
using ReconstructionSuite.Services.Reporting.Markup;
using static ReconstructionSuite.Services.Reporting.Markup.Blocks;
using static ReconstructionSuite.Services.Reporting.Markup.Cell;

namespace ReconstructionSuite.Services.Reporting.Sections.Existing;

/// <summary>The storeys' weights and forces, and each pier's share of them beside the use of its strength.</summary>
internal static class StoreyMethodSection
{
    private const string Flexure = "masonry.pier.flexure", Shear = "masonry.pier.shear";

    public static Html Render(AlternativeView view)
    {
        if (view.Outcome is not { Masonry: { StoreyMethod: { } method } masonry, Loads.Model: var model }) return Html.Empty;

        var checks = masonry.Checks.Concat(masonry.WaivedChecks).ToLookup(check => (check.Element, check.Id));
        var storeys = method.Storeys.Reverse().ToList();
        return Html.Join(
            Facts(
                Fact("piers.report.period", Figures.Fixed(method.Period, 3) + " s"),
                Fact("piers.report.acceleration", Figures.Fixed(method.Acceleration, 3) + " g"),
                Fact("piers.report.lambda", Figures.Fixed(method.Lambda, 2))),
            Titled("piers.report.forces", Table.Of("piers.report.forces.columns", storeys, Forces)),
            Titled("piers.report.resistances", Table.Of("piers.report.resistances.columns", storeys, Resistances), Remark("piers.report.resistances.key")),
            Titled("piers.report.piers", Remark("piers.report.piers.key"), Html.Each(storeys, storey => Piers(storey, model, checks))));

        Cell[] Resistances(StoreyFigures storey) =>
        [
            storey.Name, Names.Of(storey.Diaphragm), Place(storey.MassCentre), Place(storey.StiffnessCentre), Number(storey.ResistanceX, 0),
            Number(storey.ResistanceY, 0), Number((double)storey.Piers.Count, 0), Failing(storey, Flexure), Failing(storey, Shear),
        ];

        Cell Failing(StoreyFigures storey, string id) => Number((double)storey.Piers.Count(pier => checks[(pier.Id, id)].Any(check => !check.Passed)), 0);
    }

    private static Cell[] Forces(StoreyFigures storey) =>
    [
        storey.Name, Number(storey.VerticalLoad, 0), Number(storey.SeismicWeight, 0), Number(storey.Force, 0), Number(storey.Shear, 0),
        Number(storey.OverturningMoment, 0),
    ];

    private static Cell Place(Point? point) => point is { } at ? $"{Figures.Fixed(at.X, 2)}, {Figures.Fixed(at.Y, 2)}" : Figures.None;

    private static Html Piers(StoreyFigures storey, BuildingModel model, ILookup<(string, string), Check> checks)
    {
        var sections = model.Walls.SelectMany(wall => wall.Piers.Select(pier => (pier, wall.Thickness))).ToDictionary(found => found.pier.Id);
        return Collapsed(
            Messages.Text("piers.report.piers.of", storey.Piers.Count, storey.Name), Table.Capped("piers.report.piers.columns", storey.Piers, Row));

        Cell[] Row(PierFigures pier) =>
        [
            Code(pier.Id), Number(sections[pier.Id].pier.Length, 2), Number(sections[pier.Id].Thickness, 2), Number(pier.Stiffness, 0),
            Number(pier.AxialForce, 1), Number(pier.AxialChange, 1), Number(pier.Shear, 1), Number(pier.Moment, 1), Use(pier, Flexure), Use(pier, Shear),
        ];

        Cell Use(PierFigures pier, string id) => Number(checks[(pier.Id, id)].Select(ElementStates.FigureOf).FirstOrDefault(Figures.None));
    }
}
