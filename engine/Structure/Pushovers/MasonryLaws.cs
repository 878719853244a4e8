using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Concrete;
using ReconstructionSuite.Engine.Codes.Masonry;
using ReconstructionSuite.Engine.Mechanics.Nonlinear.Laws;
using ReconstructionSuite.Engine.Structure.Existing;
using ReconstructionSuite.Engine.Structure.Idealisation;
using ReconstructionSuite.Engine.Structure.Pushovers.Laws;

namespace ReconstructionSuite.Engine.Structure.Pushovers;

/// <summary>Gives the masonry of a frame, its ring beams, its joints and the concrete walls among it their laws. All else stays elastic.</summary>
internal sealed class MasonryLaws(Building building, CodeEdition edition, LoadsResult loads, DesignedSteel steel)
{
    /// <summary>Of a unit that counts as solid. NTC Tab. 4.5.Ia.</summary>
    private const double SolidVoids = 0.15;

    /// <summary>An upright that is not relied on takes no shear, and leans on the walls.</summary>
    private static readonly BendingLaw Leaning = new FixedLimits(BendingLimit.Shear(0));

    private readonly Dictionary<string, MasonryStrengths> _strengths = building.WallTypes
        .Where(type => building.Materials[type.Value.Material] is MasonryMaterial)
        .ToDictionary(type => type.Key, type => MasonryStrengths.Mean((MasonryMaterial)building.Materials[type.Value.Material], edition));

    private readonly CouplingLaws _couplings = new(building, edition, loads, steel);

    /// <summary>Of the walls alone, in every storey.</summary>
    public FrameLaws Of(WallFrame frame) => OfWalls(frame, loads.Model.Storeys.Count - 1);

    /// <summary>With columns that lean on the walls.</summary>
    /// <param name="top">The highest storey that yields.</param>
    public FrameLaws Of(WallFrame frame, int top)
    {
        var laws = OfWalls(frame, top);
        foreach (var piece in Enumerable.Range(0, top + 1).SelectMany(storey => frame.Skeleton.Uprights[storey]).SelectMany(column => column.Pieces))
        {
            foreach (var plane in Enum.GetValues<BendingPlane>())
            {
                laws.Bending[(piece.Index, plane)] = Leaning;
                if (IsHeld(frame, piece.First) && IsHeld(frame, piece.Last)) laws.SecondOrder.Add((piece.Index, plane));
            }
        }

        return laws;
    }

    private static bool IsHeld(WallFrame frame, FrameNode node) => node.Level == 0 || frame.Model.MasterOf(node.Index) != node.Index;

    private FrameLaws OfWalls(WallFrame frame, int top)
    {
        var laws = new FrameLaws();
        foreach (var pier in frame.Piers)
        {
            // Out of its plane a pier leans on the floors, and the frame has that path only where they are rigid.
            laws.SecondOrder.Add((pier.Member, BendingPlane.AboutZ));
            if (IsHeld(frame, pier.Foot) && IsHeld(frame, pier.Top)) laws.SecondOrder.Add((pier.Member, BendingPlane.AboutY));
            if (_strengths.TryGetValue(pier.Wall.Type, out var masonry))
            {
                var law = OfPier(pier, masonry);
                (laws.Bending[(pier.Member, BendingPlane.AboutZ)], laws.Axial[pier.Member]) = (law, law.Axial);
            }
            else if (pier.Wall.Storey <= top && !pier.Pier.GravityOnly)
            {
                var law = ConcreteWallLaw.Of(building, steel, pier.Wall, pier.Pier);
                laws.Bending[(pier.Member, BendingPlane.AboutZ)] = law ?? Leaning;
                if (law is not null) laws.Axial[pier.Member] = law.Axial;
            }
        }

        foreach (var beam in frame.Couplings.Where(beam => beam.Wall.Storey <= top))
        {
            if (_strengths.TryGetValue(beam.Wall.Type, out var masonry))
            {
                laws.Bending[(beam.Member, BendingPlane.AboutY)] =
                    beam.IsRingBeam ? _couplings.OfRingBeam(beam, masonry) : _couplings.OfSpandrel(beam, masonry, KindOf(beam.Wall));
            }
            else if (!beam.IsRingBeam && building.Materials[building.WallTypes[beam.Wall.Type].Material] is ConcreteMaterial)
            {
                laws.Bending[(beam.Member, BendingPlane.AboutY)] = _couplings.OfConcreteBeam(beam);
            }
        }

        foreach (var joint in frame.Joints.Where(joint => _strengths.ContainsKey(joint.Wall.Type))) laws.Connectors[joint.Connector] = OfJoint(joint);
        return laws;
    }

    private PierKind KindOf(ModelWall wall) => (MasonryMaterial)building.Materials[building.WallTypes[wall.Type].Material] switch
    {
        { Typology: MasonryTypology.HollowBrick } or { Typology: null, Voids: > SolidVoids } when building.IsExisting(wall) => PierKind.ExistingHollow,
        { Typology: not null } => PierKind.Existing,
        _ => building.IsExisting(wall) ? PierKind.Existing : PierKind.New,
    };

    private PierLaw OfPier(FramePier member, MasonryStrengths masonry)
    {
        var (pier, section) = (member.Pier, new PierSection(member.Pier.Length, member.Wall.Thickness));
        var type = building.WallTypes[member.Wall.Type];
        var straps = WallStraps.Of(type, (MasonryMaterial)building.Materials[type.Material], edition);
        var kind = straps.Kind == PierKind.Reinforced ? straps.Kind : KindOf(member.Wall);
        return steel.Upright(pier) is { } bars && steel.Layers(pier) is { } layers
            ? new ReinforcedPierLaw(new ReinforcedSection(section, bars, ConcreteProperties.B450C), layers, masonry, edition) { GravityOnly = pier.GravityOnly }
            : new PlainPierLaw(section, pier.EffectiveHeight, masonry, edition, kind, straps) { GravityOnly = pier.GravityOnly };
    }

    private AxialLaw OfJoint(FrameJoint joint)
    {
        var (section, masonry) = (new PierSection(joint.Height, joint.Wall.Thickness), _strengths[joint.Wall.Type]);
        return AxialLaw.Either(steel.Layers(joint.Pier) is { } layers
            ? ReinforcedSection.Joint(section, layers, ConcreteProperties.B450C, masonry)
            : PierResistance.Joint(section, masonry));
    }
}
