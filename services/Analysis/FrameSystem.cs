using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Concrete;
using ReconstructionSuite.Engine.Codes.Concrete.Frames;
using ReconstructionSuite.Engine.Codes.Loads;
using ReconstructionSuite.Engine.Structure.Actions;
using ReconstructionSuite.Engine.Structure.Analyses;
using ReconstructionSuite.Engine.Structure.Geometry;
using ReconstructionSuite.Engine.Structure.Planar;

namespace ReconstructionSuite.Services.Analysis;

/// <summary>A kind of wall or frame that resists the earthquake.</summary>
/// <param name="HollowUnits">Masonry of units with over 15 % voids.</param>
internal sealed record ResistingPart(LateralSystem System, bool Existing, bool HollowUnits = false)
{
    public bool IsMasonry => System is LateralSystem.OrdinaryMasonry or LateralSystem.ReinforcedMasonry;

    public bool IsOldConcrete => Existing && System is LateralSystem.ConcreteFrame or LateralSystem.ConcreteWalls;
}

/// <summary>What kind of frame the columns, beams and braces make. NTC 7.4.3.1 and 7.5.2.1.</summary>
/// <param name="storeys">Those that make one system, from the bottom up.</param>
internal sealed class FrameSystem(CodeEdition edition, Building building, ElasticBuilding elastic, IReadOnlyList<int> storeys)
{
    /// <summary>NTC 7.2.3.</summary>
    private const double LargestSecondaryShare = 0.15;

    /// <summary>Above this ν the columns of a one-storey concrete frame make it an inverted pendulum. NTC 7.4.3.1.</summary>
    private const double OneStoreyAxialRatio = 0.3;

    private readonly BuildingModel _model = elastic.Loads.Model;
    private readonly List<ModelMember> _members = [.. elastic.Loads.Model.Members.Where(member => storeys.Contains(member.Storey))];

    public bool HasUprights => _members.Exists(member => member.Kind != MemberKind.Beam);

    /// <summary>In every storey the walls take nearly all of the shear.</summary>
    public bool IsSecondary => storeys.All(storey => elastic.Directions.All(direction =>
        ElasticBuilding.Shear(elastic.PiersOf(storey), direction.Heading, direction.Push) * (1 + LargestSecondaryShare)
        >= elastic.ForceShares.Skip(storey).Sum()));

    /// <summary>By the type of the columns and braces, and of the beams that frame into columns.</summary>
    public IEnumerable<ResistingPart> Parts => _members.Where(member => member.Kind != MemberKind.Beam || Frames(member))
        .Select(member => building.MemberTypes[member.Type]).Select(type => new ResistingPart(
            building.Materials[type.Material] switch
            {
                ConcreteMaterial => LateralSystem.ConcreteFrame,
                SteelMaterial => LateralSystem.SteelFrame,
                _ => LateralSystem.TimberFrame,
            },
            type.Existing));

    /// <summary>Of the longest frame, in the direction where that is shorter.</summary>
    public int Bays => Math.Max(1, elastic.Directions.Min(direction =>
        Along(direction).Where(span => span.Storey == storeys[0] && Frames(span)).CountBy(span => span.Beam!)
            .Select(beam => beam.Value).DefaultIfEmpty().Max()));

    /// <summary>Such beams (travi a spessore) rule out class A. NTC 7.4.3.2.</summary>
    public bool HasBeamsInSlab
    {
        get
        {
            var depths = _model.Floors.ToDictionary(floor => floor.Id, floor => FloorDepth.Of(building.FloorTypes[floor.Type]) ?? 0);
            return _members.Exists(span =>
                Frames(span) && span.Floors.Any(floor => building.MemberTypes[span.Type].Depth <= depths[floor] + Tolerances.Snap));
        }
    }

    public StructuralSystem Row(LateralSystem system, bool torsionallyFlexible)
    {
        var braces = _members.FindAll(member => member.Kind == MemberKind.Brace);

        // In some storey and direction the columns stand as cantilevers.
        var pendulum = elastic.Directions.Any(direction =>
            Along(direction).Where(member => member.Kind == MemberKind.Brace || Frames(member)).DistinctBy(member => member.Storey).Count()
            < storeys.Count);
        return system switch
        {
            LateralSystem.TimberFrame => StructuralSystem.TimberFrame,
            LateralSystem.ConcreteFrame when pendulum || (storeys.Count == 1 && HasHeavyColumns()) => StructuralSystem.RcInvertedPendulum,
            LateralSystem.ConcreteFrame when torsionallyFlexible => StructuralSystem.RcTorsionallyFlexible,
            LateralSystem.ConcreteFrame when storeys.Count == 1 && edition == CodeEdition.NTC2018 => StructuralSystem.RcOneStoreyPendulum,
            LateralSystem.ConcreteFrame => StructuralSystem.RcFrame,
            _ when pendulum => StructuralSystem.SteelInvertedPendulum,
            _ when braces.Exists(brace => brace.Start.Support == EndSupport.Beam || brace.End.Support == EndSupport.Beam) => StructuralSystem.SteelVBraces,
            _ => braces.Count > 0 ? StructuralSystem.SteelDiagonalBraces : StructuralSystem.SteelMomentFrame,
        };
    }

    private static bool Frames(ModelMember span) =>
        span is { Kind: MemberKind.Beam, Start: { Support: EndSupport.Column, Pinned: false }, End: { Support: EndSupport.Column, Pinned: false } };

    /// <summary>Under the gravity loads of the earthquake, whose own axial forces depend on q.</summary>
    private bool HasHeavyColumns()
    {
        var gravity = elastic.Loads.Combinations.Single(combination => combination.Kind == CombinationKind.SeismicGravity);
        return elastic.Frame.Skeleton.Uprights[storeys[0]].Any(column => building.MemberTypes[column.Member.Type] is var type
            && building.Materials[type.Material] is ConcreteMaterial concrete
            && OneStoreyAxialRatio < CapacityDesign.AxialRatio(
                ConcreteProperties.Of(concrete), type.Width!.Value * type.Depth!.Value,
                DesignActions.Combine(elastic.Cases, gravity, response => column.Pieces[0].AtStart(response).N)));
    }

    /// <summary>The beams and braces within 45 degrees of a direction.</summary>
    private IEnumerable<ModelMember> Along(PlanDirection direction) => _members.Where(
        member => member.Kind != MemberKind.Column && Math.Abs(member.Heading.Dot(direction.Heading)) > Math.Sqrt(0.5) - Tolerances.Rounding);
}
