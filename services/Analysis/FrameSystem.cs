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

/// <summary>What kind of frame the columns, beams and braces make. NTC 7.4.3.1 and 7.5.2.1.</summary>
internal sealed class FrameSystem(CodeEdition edition, Building building, ElasticBuilding elastic)
{
    /// <summary>NTC 7.2.3.</summary>
    private const double LargestSecondaryShare = 0.15;

    /// <summary>Above this ν the columns of a one-storey concrete frame make it an inverted pendulum. NTC 7.4.3.1.</summary>
    private const double OneStoreyAxialRatio = 0.3;

    private readonly BuildingModel _model = elastic.Loads.Model;

    public bool HasUprights => _model.Members.Any(member => member.Kind != MemberKind.Beam);

    /// <summary>In every storey the walls take nearly all of the shear.</summary>
    public bool IsSecondary => Enumerable.Range(0, _model.Storeys.Count).All(storey => elastic.Directions.All(direction =>
        ElasticBuilding.Shear(elastic.PiersOf(storey), direction.Heading, direction.Push) * (1 + LargestSecondaryShare)
        >= elastic.ForceShares.Skip(storey).Sum()));

    /// <summary>By the material of the columns and braces, and of the beams that frame into columns.</summary>
    public IEnumerable<LateralSystem> Systems => _model.Members.Where(member => member.Kind != MemberKind.Beam || Frames(member))
        .Select(member => member.Type).Distinct().Select(type => building.Materials[building.MemberTypes[type].Material] switch
        {
            ConcreteMaterial => LateralSystem.ConcreteFrame,
            SteelMaterial => LateralSystem.SteelFrame,
            _ => LateralSystem.TimberFrame,
        });

    /// <summary>Of the longest frame, in the direction where that is shorter.</summary>
    public int Bays => Math.Max(1, elastic.Directions.Min(direction =>
        Along(direction).Where(span => span.Storey == 0 && Frames(span)).CountBy(span => span.Beam!).Select(beam => beam.Value).DefaultIfEmpty().Max()));

    /// <summary>Such beams (travi a spessore) rule out class A. NTC 7.4.3.2.</summary>
    public bool HasBeamsInSlab
    {
        get
        {
            var depths = _model.Floors.ToDictionary(floor => floor.Id, floor => FloorDepth.Of(building.FloorTypes[floor.Type]) ?? 0);
            return _model.Members.Any(span =>
                Frames(span) && span.Floors.Any(floor => building.MemberTypes[span.Type].Depth <= depths[floor] + Tolerances.Snap));
        }
    }

    public StructuralSystem Row(LateralSystem system, bool torsionallyFlexible)
    {
        var braces = _model.Members.Where(member => member.Kind == MemberKind.Brace).ToList();

        // In some storey and direction the columns stand as cantilevers.
        var pendulum = elastic.Directions.Any(direction =>
            Along(direction).Where(member => member.Kind == MemberKind.Brace || Frames(member)).DistinctBy(member => member.Storey).Count()
            < _model.Storeys.Count);
        return system switch
        {
            LateralSystem.TimberFrame => StructuralSystem.TimberFrame,
            LateralSystem.ConcreteFrame when pendulum || (_model.Storeys.Count == 1 && HasHeavyColumns()) => StructuralSystem.RcInvertedPendulum,
            LateralSystem.ConcreteFrame when torsionallyFlexible => StructuralSystem.RcTorsionallyFlexible,
            LateralSystem.ConcreteFrame when _model.Storeys.Count == 1 && edition == CodeEdition.NTC2018 => StructuralSystem.RcOneStoreyPendulum,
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
        return elastic.Frame.Skeleton.Uprights[0].Any(column => building.MemberTypes[column.Member.Type] is var type
            && building.Materials[type.Material] is ConcreteMaterial concrete
            && OneStoreyAxialRatio < CapacityDesign.AxialRatio(
                ConcreteProperties.Of(concrete), type.Width!.Value * type.Depth!.Value,
                DesignActions.Combine(elastic.Cases, gravity, response => column.Pieces[0].AtStart(response).N)));
    }

    /// <summary>The beams and braces within 45 degrees of a direction.</summary>
    private IEnumerable<ModelMember> Along(PlanDirection direction) => _model.Members.Where(
        member => member.Kind != MemberKind.Column && Math.Abs(member.Heading.Dot(direction.Heading)) > Math.Sqrt(0.5) - Tolerances.Rounding);
}
