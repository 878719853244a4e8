using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Contracts.Projects.Works;
using ReconstructionSuite.Engine.Codes.Masonry;
using ReconstructionSuite.Engine.Codes.Steel;
using ReconstructionSuite.Engine.Structure.Actions;

namespace ReconstructionSuite.Engine.Structure.Existing;

/// <summary>An opening that works give a steel frame.</summary>
/// <param name="Piers">The two beside it.</param>
/// <param name="PostForce">On the posts of its more loaded side in the seismic combination, kN.</param>
public sealed record FramedOpening(OpeningFrame Work, IReadOnlyList<Pier> Piers, double PostForce)
{
    public static IEnumerable<FramedOpening> In(ModelWall wall, WallSpandrels spandrels, LoadsResult loads) =>
        from each in wall.Openings.Index()
        let work = spandrels.SteelOver(wall, each.Item) as OpeningFrame
        where work is not null
        let gravity = loads.Combinations.Single(combination => combination.Kind == CombinationKind.SeismicGravity)
        select new FramedOpening(work, [wall.Piers[each.Index], wall.Piers[each.Index + 1]], Reaction(loads, each.Item, gravity));

    /// <summary>At the more loaded end of any opening, kN.</summary>
    public static double Reaction(LoadsResult loads, WallOpening opening, LoadCombination combination) => Math.Max(
        DesignActions.Combine(loads.OpeningLoads[opening.SpandrelId], combination, load => load.ShearAtStart),
        DesignActions.Combine(loads.OpeningLoads[opening.SpandrelId], combination, load => load.ShearAtEnd));

    /// <summary>Of one profile of a frame or a lintel, in the class that an axial force on them all gives it.</summary>
    public static SectionResistance Resistance(Building building, OpeningSteel work, double axialForce = 0)
    {
        var section = SteelSections.Find(work.Profile, building.Catalogue)!;
        var steel = SteelGrade.Of(((SteelMaterial)building.Materials[work.Material]).Grade, section.Flange);
        return new(section, steel, SectionClass.Under(section, steel, axialForce / work.Count));
    }

    public SteelSurround Frame(Building building) => new(Resistance(building, Work, PostForce), Work.Count, Work.Closed, Work.Opening.Height, PostForce);
}
