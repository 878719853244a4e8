using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Concrete;
using ReconstructionSuite.Engine.Codes.Concrete.Frames;
using ReconstructionSuite.Engine.Structure.Actions;

namespace ReconstructionSuite.Services.Concrete.Frames;

/// <summary>A concrete member type that the stage designs. Sizes are in m.</summary>
internal sealed record FrameType(double Width, double Depth, Mix Mix, MemberReinforcement Given)
{
    /// <summary>The least clear distance between bars.</summary>
    public const double BarGap = 0.025;

    /// <summary>The thickest stirrup that is designed, mm.</summary>
    private const double ThickestStirrup = 10;

    public ConcreteProperties Concrete => Mix.Concrete;

    public SectionLaws Laws { get; } = SectionLaws.Of(Mix.Concrete);

    public double Area => Width * Depth;

    public ConcreteEnvironment Environment => Given.Environment ?? ConcreteEnvironment.Ordinary;

    public SpacedBars? EndStirrups => Given.EndStirrups ?? Given.Stirrups;

    /// <summary>The clear cover of the longitudinal bars, which are chosen before the stirrups.</summary>
    public double BarCover => Mix.Cover + Math.Max(Given.Stirrups?.Diameter ?? ThickestStirrup, EndStirrups?.Diameter ?? 0) / 1000;

    /// <summary>In order of preference: the thinnest that need not be crowded.</summary>
    public static IReadOnlyList<SpacedBars> Stirrups { get; } = Catalogue([8, ThickestStirrup]);

    public static IReadOnlyList<SpacedBars> JointHoops { get; } = Catalogue([8, 10, 12, 14]);

    private static SpacedBars[] Catalogue(double[] diameters) =>
    [
        .. from spacings in (double[][])[[0.3, 0.25, 0.2, 0.175, 0.16, 0.15, 0.14, 0.125, 0.11, 0.1, 0.09, 0.08, 0.07], [0.06, 0.05], [0.045, 0.04, 0.035]]
           from diameter in diameters
           from spacing in spacings
           select new SpacedBars { Diameter = diameter, Spacing = spacing },
    ];
}

/// <summary>The concrete members of a building and how they meet. It is only read once built, so members can be designed side by side.</summary>
internal sealed class ConcreteFrame
{
    private readonly Dictionary<string, FrameType> _types;
    private readonly ILookup<string, ModelMember> _ending;
    private readonly ILookup<string, ModelInfill> _infills;
    private readonly Dictionary<string, FloorType> _floors;

    /// <param name="members">The beams and columns to design.</param>
    public ConcreteFrame(ConcreteBuilding building, IReadOnlyList<ModelMember> members)
    {
        // Where walls resist the earthquake, the frame follows them without yielding.
        var behaviour = building.Analysis.Behaviour.Of(members.Min(member => member.Storey));
        (Building, Design) = (building, new(building.Edition, behaviour.System == LateralSystem.ConcreteFrame ? behaviour.Ductility : Ductility.None));
        _types = members.Select(member => member.Type).Distinct().ToDictionary(name => name, name =>
        {
            var type = building.Typed.MemberTypes[name];
            return new FrameType(type.Width!.Value, type.Depth!.Value, building.MixOf(type.Material), type.Reinforcement ?? new());
        });
        _ending = building.Model.Members.SelectMany(member => new[] { member.Start.Joint, member.End.Joint }, (member, joint) => (member, joint))
            .ToLookup(end => end.joint, end => end.member);
        _infills = building.Model.Infills.SelectMany(infill => infill.Columns, (infill, column) => (infill, column))
            .ToLookup(touch => touch.column, touch => touch.infill);
        _floors = building.Model.Floors.ToDictionary(floor => floor.Id, floor => building.Typed.FloorTypes[floor.Type]);

        var lasting = building.Actions.Combinations(CombinationKind.QuasiPermanent).First();
        OwnWeight = lasting with { Factors = [.. building.Loads.Cases.Select(load => load.Kind == LoadKind.G1 ? 1.0 : 0)] };
        Frequent =
        [
            .. from leading in building.Loads.Cases.Index()
               where leading.Item.Kind is LoadKind.Imposed or LoadKind.Snow or LoadKind.WindX or LoadKind.WindY
                   && leading.Item.Psi.Psi1 > leading.Item.Psi.Psi2
               from sense in (int[])(leading.Item.Kind is LoadKind.Imposed or LoadKind.Snow ? [1] : [1, -1])
               select lasting with
               {
                   Name = $"SLE frequente {(sense < 0 ? "-" : "")}{leading.Item.Name}",
                   Factors = [.. lasting.Factors.Select((factor, i) => i == leading.Index ? sense * leading.Item.Psi.Psi1 : factor)],
               },
        ];
    }

    public ConcreteBuilding Building { get; }

    public CapacityDesign Design { get; }

    public IReadOnlyDictionary<string, FrameType> Types => _types;

    /// <summary>The quasi-permanent loads, with each variable one in turn raised to ψ1.</summary>
    public IReadOnlyList<LoadCombination> Frequent { get; }

    public LoadCombination OwnWeight { get; }

    public bool IsDesigned(ModelMember member) => member.Kind != MemberKind.Brace && _types.ContainsKey(member.Type);

    public MemberActions Actions(ModelMember member) => new(Building.Loads, Building.Analysis, member);

    /// <summary>The beams that end at a joint and bend with it.</summary>
    public IEnumerable<ModelMember> BeamsFixedTo(string joint) =>
        _ending[joint].Where(member => member.Kind == MemberKind.Beam && !(member.Start.Joint == joint ? member.Start : member.End).Pinned);

    public ModelMember? ColumnUnder(string joint) => _ending[joint].FirstOrDefault(member => member.Kind == MemberKind.Column && member.End.Joint == joint);

    public ModelMember? ColumnOver(string joint) => _ending[joint].FirstOrDefault(member => member.Kind == MemberKind.Column && member.Start.Joint == joint);

    /// <summary>A column's buckling length. It runs on through joints that no beam holds, and doubles if nothing holds its top.</summary>
    public double UnheldLength(ModelMember column)
    {
        var (length, lowest, highest) = (column.ClearLength, column, column);
        while (ColumnUnder(lowest.Start.Joint) is { End.Support: EndSupport.Free } under) (length, lowest) = (length + under.ClearLength, under);
        while (highest.End.Support == EndSupport.Free && ColumnOver(highest.End.Joint) is { } over) (length, highest) = (length + over.ClearLength, over);
        return highest.End.Support == EndSupport.Free ? 2 * length : length;
    }

    public IEnumerable<ModelInfill> InfillsBeside(ModelMember column) => _infills[column.Id];

    public IEnumerable<FloorType> FloorsOn(ModelMember beam) => beam.Floors.Select(floor => _floors[floor]);
}
