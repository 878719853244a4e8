using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Concrete.Existing;
using ReconstructionSuite.Engine.Structure.Geometry;

namespace ReconstructionSuite.Engine.Structure.Existing.Frames;

/// <summary>The capacities of the concrete beams, columns and joints whose bars are known, with their works. Threads may share it.</summary>
public sealed class FrameCapacities
{
    /// <summary>Of a floor whose type gives none, m.</summary>
    public const double UnknownFloorDepth = 0.3;

    private static readonly MemberSide[] Sides = Enum.GetValues<MemberSide>();

    /// <summary>By id, then by side.</summary>
    private readonly Dictionary<string, BuiltMember[]> _members = [];
    private readonly double _plasticCap;

    /// <param name="designed">The bars that a stage chose for a part of a new member; null for one that it did not design.</param>
    public FrameCapacities(
        Building building, BuildingModel model, double plasticDuctilityCap = MemberShear.DefaultPlasticCap,
        Func<ModelMember, MemberSide, MemberReinforcement?>? designed = null)
    {
        _plasticCap = plasticDuctilityCap;
        var floors = model.Floors.ToDictionary(floor => floor.Id, floor => building.FloorTypes[floor.Type]);
        var shared = new Dictionary<Make, BuiltMember>();
        foreach (var member in model.Members.Where(member => member.Kind != MemberKind.Brace))
        {
            var (type, isColumn) = (building.MemberTypes[member.Type], member.Kind == MemberKind.Column);
            if (building.Materials[type.Material] is not ConcreteMaterial) continue;

            var parts = Array.ConvertAll(Sides, side => (type.Existing ? null : designed?.Invoke(member, side)) ?? type.Reinforcement);
            if (parts.Any(bars => BuiltMember.Missing(bars, isColumn) is not null)) continue;

            var hidden = type.Works.Count == 0 ? 0 : member.Floors.Select(id => FloorDepth.Of(floors[id]) ?? UnknownFloorDepth).DefaultIfEmpty().Max();
            _members[member.Id] =
            [
                .. parts.Select(bars => new Make(member.Type, isColumn, bars!, hidden))
                    .Select(make => shared.GetValueOrDefault(make) ?? (shared[make] = new(building, type, isColumn, make.Bars, hidden))),
            ];
        }

        var ending = model.Members.SelectMany(member => new[] { member.Start.Joint, member.End.Joint }, (member, joint) => (member, joint))
            .ToLookup(end => end.joint, end => end.member);
        Panels =
        [
            .. model.Members.Where(member => member.Kind == MemberKind.Column && building.IsExisting(member) && Covers(member))
                .SelectMany(column => new PanelLayout(building, this, column, ending[column.End.Joint]).Panels()),
        ];
    }

    /// <summary>Of the joints of existing columns that are not fully confined: one for each direction that has a beam.</summary>
    public IReadOnlyList<JointPanel> Panels { get; }

    /// <summary>The lowest of the existing concrete members; null if there are none.</summary>
    public static KnowledgeLevel? Knowledge(Building building) => building.Storeys
        .SelectMany(storey => storey.Columns.Select(column => column.Type).Concat(storey.Beams.Select(beam => beam.Type))
            .Concat(storey.Walls.Select(wall => building.WallTypes.GetValueOrDefault(wall.Type)?.Infill)
                .SelectMany(infill => new[] { infill?.Columns, infill?.Beams })))
        .OfType<string>().Select(name => building.MemberTypes.GetValueOrDefault(name)).Where(type => type is { Existing: true })
        .Select(type => building.Materials.GetValueOrDefault(type!.Material)).OfType<ConcreteMaterial>()
        .Min(material => (KnowledgeLevel?)(material.KnowledgeLevel ?? KnowledgeLevel.LC1));

    /// <summary>Lv: half the clear length, or all of it where one end takes no moment.</summary>
    public static double ShearSpan(ModelMember member) =>
        member.ClearLength / (((MemberEnd[])[member.Start, member.End]).Any(end => end.Pinned || end.Support == EndSupport.Free) ? 1 : 2);

    public bool Covers(ModelMember member) => _members.ContainsKey(member.Id);

    /// <summary>Only a designed member differs by side.</summary>
    public BuiltMember Of(ModelMember member, MemberSide side = MemberSide.Middle) => _members[member.Id][(int)side];

    /// <param name="positive">The sense of the moment, as in <see cref="Contracts.Analysis.StationForces"/>.</param>
    public EndCapacity At(ModelMember member, MemberSide side, BendingAxis axis, bool positive) =>
        new(Of(member, side), side, axis, positive, ShearSpan(member), _plasticCap);

    private sealed record Make(string Type, bool IsColumn, MemberReinforcement Bars, double FloorDepth);
}
