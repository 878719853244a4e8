using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Input.Expansion;
using ReconstructionSuite.Engine.Input.Merging;
using ReconstructionSuite.Engine.Input.Rules;
using ReconstructionSuite.Engine.Input.Rules.Existing;
using ReconstructionSuite.Engine.Structure.Existing;

namespace ReconstructionSuite.Engine.Input;

/// <summary>One alternative taken through merging, binding, expansion and the checks. With problems, its values include stand-ins.</summary>
internal sealed record AlternativeReading(
    AlternativeOverride Override, ProjectFile File, Alternative Alternative, AlternativeSource Source, IReadOnlyList<InputProblem> Problems)
{
    public static AlternativeReading Of(BoundAlternative bound, IReadOnlyCollection<string> alternatives, PriceLists priceLists)
    {
        var (changes, merged, file, log) = bound;
        SiteRules.Check(file.Site, log);
        MaterialRules.Check(file, log);
        TypeRules.Check(file, log);
        XlamRules.Check(file, log);
        SteelRules.Check(file, log);
        FrameRules.Check(file, log);
        SlabRules.Check(file, log);
        FoundationRules.Check(file, log);
        PileRules.Check(file, log);
        EnvelopeRules.Check(file, log);

        var origins = new Dictionary<string, string>();
        var building = new Building
        {
            Materials = XlamRules.Materials(file),
            Catalogue = file.Catalogue,
            MemberTypes = file.MemberTypes,
            Wind = file.Wind,
            Envelope = file.Envelope,
            WallTypes = file.WallTypes,
            FloorTypes = file.FloorTypes,
            BalconyTypes = file.BalconyTypes,
            Storeys = [.. file.Storeys.Select(storey => PierTable.AsWalls(new StoreyExpander(storey, file.Modules, origins, log).Expand()))],
            Foundations = file.Foundations,
            Analysis = file.Analysis,
            Assessment = file.Assessment,
            Works = file.Works,
        };
        GeometryRules.Check(building, log);
        AssessmentRules.Check(building, alternatives, log);
        WorksRules.Check(building, log);
        if (log.Problems.Count == 0) building = WorksPlan.Apply(building);
        if (log.Problems.Count == 0 && building.Works.Count > 0) GeometryRules.Check(building, log); // Works cut openings and add ring beams.

        var alternative = new Alternative(changes.Name, changes.Description, building, file.Cost, priceLists.For(file.Cost, log));
        var source = new AlternativeSource(merged, origins);
        return new AlternativeReading(changes, file, alternative, source, [.. log.Problems.Select(source.Locate)]);
    }
}
