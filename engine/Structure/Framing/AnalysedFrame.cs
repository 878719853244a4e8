using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Steel;
using ReconstructionSuite.Engine.Codes.Steel.Joints;
using ReconstructionSuite.Engine.Structure.Actions;
using ReconstructionSuite.Engine.Structure.Geometry;
using ReconstructionSuite.Engine.Structure.Planar;

namespace ReconstructionSuite.Engine.Structure.Framing;

/// <summary>The columns, beams and braces of an analysed building, as the checks of steel and timber frames need them.</summary>
public sealed class AnalysedFrame(AnalysedBuilding input)
{
    /// <summary>The greatest q of a structure that stays elastic, NTC 7.3.1.</summary>
    private const double ElasticQ = 1.5;

    private readonly Dictionary<string, ModelMember> _members = input.Loads.Model.Members.ToDictionary(member => member.Id);
    private readonly Dictionary<string, ModelJoint> _joints = input.Loads.Model.Joints.ToDictionary(joint => joint.Id);
    private readonly Dictionary<string, ModelFloor> _floors = input.Loads.Model.Floors.ToDictionary(floor => floor.Id);
    private readonly Dictionary<string, Region> _shapes = [];

    public AnalysedBuilding Input => input;

    /// <summary>
    /// On the earthquake. These members have no ductile details, so they must stay elastic while the concrete around them yields.
    /// Among masonry or X-LAM walls the analysis has raised their forces already.
    /// </summary>
    public double Amplification { get; } =
        (input.Analysis.Behaviour.Top?.Behaviour ?? input.Analysis.Behaviour)
            is { System: LateralSystem.ConcreteFrame or LateralSystem.ConcreteWalls or LateralSystem.Mixed, Q: > ElasticQ and var q }
            ? q / ElasticQ
            : 1;

    /// <summary>Those of a material that are ours to check. It lists the others, and states what holds for all.</summary>
    /// <param name="system">The lateral system that such members make.</param>
    public IEnumerable<FramedMember> ToCheck<TMaterial>(LateralSystem system, FindingsBuilder findings)
        where TMaterial : Material
    {
        foreach (var member in input.Loads.Model.Members.Where(member => MaterialOf(member) is TMaterial))
        {
            if (TypeOf(member).DesignedElsewhere)
            {
                findings.DesignedElsewhere(member.Id, "steel.elsewhere.member", member.Type);
                continue;
            }

            if (TypeOf(member).Existing)
            {
                findings.NotChecked(member.Id, "addition.not-checked.old-member");
                continue;
            }

            var behaviour = input.Analysis.Behaviour.Of(member.Storey);
            if (behaviour.System == system && behaviour.Dissipative) findings.NotChecked(null, "steel.not-checked.dissipative");
            if (Amplification > 1) findings.Assume("analysis.q", "steel.assume.elastic", behaviour.Q, Amplification);
            yield return new(this, member, findings);
        }
    }

    public MemberType TypeOf(ModelMember member) => input.Building.MemberTypes[member.Type];

    public Material MaterialOf(ModelMember member) => input.Building.Materials[TypeOf(member).Material];

    /// <summary>Of a steel member.</summary>
    public (SteelSection Section, SteelGrade Steel) ProfileOf(ModelMember member)
    {
        var section = SteelSections.Find(TypeOf(member).Profile!, input.Building.Catalogue)!;
        return (section, SteelGrade.Of(((SteelMaterial)MaterialOf(member)).Grade, Math.Max(section.Flange, section.Web)));
    }

    /// <summary>The thinnest wall and the weakest steel among the supports of these ends. Null if none is of steel.</summary>
    public SteelSupport? SteelUnder(ModelMember member, IEnumerable<MemberEnd> ends) =>
        ends.SelectMany(end => Supports(member, end)).Where(support => MaterialOf(support) is SteelMaterial).Select(ProfileOf).ToList() is [_, ..] supports
            ? new(supports.Min(support => support.Section.Web), supports.MinBy(support => support.Steel.Fy).Steel)
            : null;

    public ModelJoint Joint(string id) => _joints[id];

    public IEnumerable<ModelMember> At(string joint) => _joints[joint].Members.Select(id => _members[id]);

    public IEnumerable<ModelFloor> FloorsOf(ModelMember member) => member.Floors.Select(id => _floors[id]);

    public bool IsInRigidFloor(ModelMember member) => FloorsOf(member).Any(floor => floor.Diaphragm == Diaphragm.Rigid);

    public IEnumerable<ModelFloor> FloorsAt(ModelJoint joint) =>
        input.Loads.Model.DecksOf(joint.Storey).Where(floor => ShapeOf(floor).DistanceTo(joint.At) <= Tolerances.Snap);

    /// <summary>What an end of a beam or a brace is fixed to, or what a column stands on: the columns at its joint, or else the other beams.</summary>
    public List<ModelMember> Supports(ModelMember member, MemberEnd end)
    {
        var others = At(end.Joint).Where(other => other.Id != member.Id && (other.Beam is null || other.Beam != member.Beam)).ToList();
        var columns = others.FindAll(other => other.Kind == MemberKind.Column && (other.End.Joint == end.Joint || end.Support != EndSupport.Beam));
        return columns.Count > 0 ? columns : others.FindAll(other => other.Kind == MemberKind.Beam);
    }

    /// <summary>The static combinations at SLU and then the seismic ones, in the same order for every member.</summary>
    public List<MemberDiagram> Ultimate(MemberActions actions) =>
    [
        .. actions.Static(CombinationKind.Ultimate),
        .. actions.Seismic().Select(diagram => Amplification == 1 ? diagram : diagram with
        {
            Forces = [.. diagram.Forces.Zip(actions.Gravity.Forces, (whole, gravity) => Amplification * whole + (1 - Amplification) * gravity)],
        }),
    ];

    private Region ShapeOf(ModelFloor floor) => _shapes.TryGetValue(floor.Id, out var shape) ? shape : _shapes[floor.Id] = floor.Shape;
}
