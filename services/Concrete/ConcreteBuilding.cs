using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Hazard;
using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Concrete;
using ReconstructionSuite.Engine.Codes.Loads;
using ReconstructionSuite.Engine.Structure;
using ReconstructionSuite.Engine.Structure.Actions;
using ReconstructionSuite.Engine.Structure.Geometry;
using ReconstructionSuite.Engine.Structure.Planar;

namespace ReconstructionSuite.Services.Concrete;

/// <param name="Cover">Clear, to the outermost bar, m.</param>
internal sealed record Mix(ConcreteProperties Concrete, double Cover, double UnitWeight);

/// <summary>The analysed building as the concrete members see it, and where they leave their findings.</summary>
internal sealed class ConcreteBuilding(AnalysedBuilding analysed)
{
    /// <summary>qa of a wall that is held at its top and its foot.</summary>
    public const double HeldWallFactor = 2;

    private const double DefaultCover = BeamCage.DefaultCover, LeastSeismicFck = 20, LeastCover = 0.025;

    private readonly Dictionary<string, Mix> _mixes = [];

    public Building Typed => analysed.Building;

    public LoadsResult Loads => analysed.Loads;

    public BuildingModel Model => analysed.Loads.Model;

    public AnalysisResult Analysis => analysed.Analysis;

    public CodeEdition Edition => analysed.Basis.Code;

    /// <summary>Years.</summary>
    public double NominalLife => analysed.Basis.Use.NominalLife;

    /// <summary>TC of the spectrum at SLV, s.</summary>
    public double CornerPeriod => analysed.Hazard.LimitStates[LimitState.SLV].Tc;

    public DesignActions Actions { get; } = new(analysed.Loads, analysed.Analysis);

    public FindingsBuilder Findings { get; } = new();

    /// <summary>Set only where existing elements are checked: the factor on the earthquake for their shear.</summary>
    public double? BrittleFactor { get; init; }

    public bool AsFound => BrittleFactor is not null;

    public bool Dissipative => !AsFound && Analysis.Behaviour.Dissipative;

    /// <summary>New members that do not dissipate must not yield in the earthquake.</summary>
    public bool StaysElastic => !AsFound && !Dissipative;

    public double ShearAmplification => BrittleFactor ?? (Dissipative ? ConcreteWall.ShearAmplification(Analysis.Behaviour.Q) : 1);

    public bool IsConcrete(WallType type) => Typed.Materials[type.Material] is ConcreteMaterial;

    public bool CanHoldACantilever(ModelWall wall) => Typed.WallTypes[wall.Type] is var type && (type.RingBeam is not null || IsConcrete(type));

    /// <summary>The floors of a storey that someone else designs, and that may be of concrete.</summary>
    public Region SuppliedSlabs(int storey) =>
        Region.Union(
            Model.DecksOf(storey).Where(deck => Typed.FloorTypes[deck.Type] is { DesignedElsewhere: true, Timber: null }).Select(deck => deck.Shape));

    /// <summary>The factors on the gravity force that the rocking of large walls adds in the earthquake, if q is above 2. NTC 7.4.4.5.1.</summary>
    public IReadOnlyList<double> Rocking => Dissipative && Analysis.Behaviour.Q > 2 ? [0.5, -0.5] : [0];

    /// <summary>Its first use states the cover and, of new concrete, checks it and the class.</summary>
    public Mix MixOf(string name)
    {
        if (_mixes.TryGetValue(name, out var mix)) return mix;

        var material = (ConcreteMaterial)Typed.Materials[name];
        mix = _mixes[name] = new Mix(ConcreteProperties.Of(material), material.Cover ?? DefaultCover, material.UnitWeight);
        if (material.Cover is null) Findings.Assume($"materials.{name}.cover", "concrete.assume.cover", name, DefaultCover * 1000);
        if (material.IsExisting) return mix;

        Findings.Add(ConcreteRules.Class.AtLeast($"materials/{name}", mix.Concrete.Fck, LeastSeismicFck));
        Findings.Add(ConcreteRules.Cover.AtLeast($"materials/{name}", mix.Cover, LeastCover));
        return mix;
    }

    /// <summary>Sa in g at an elevation, for an element in resonance with the building, since its own period is not computed.</summary>
    public double Acceleration(double elevation) => NonStructural.Acceleration(
        analysed.Hazard.LimitStates[LimitState.SLV], new CarriedElement(1, Math.Min(elevation, Model.Storeys[^1].Top), 1, Model.Storeys[^1].Top));

    /// <summary>The factor on the wind in a combination, whichever way it blows.</summary>
    public double WindFactor(LoadCombination combination) =>
        Loads.Cases.Zip(combination.Factors).Where(term => term.First.Kind is LoadKind.WindX or LoadKind.WindY).Max(term => Math.Abs(term.Second));

    public double WindOn(ModelWall wall) => wall.OuterFaceLength > wall.Thickness * 2 ? Loads.Climate.OuterWallWind : Loads.Climate.InnerWallWind;

    /// <summary>kPa, with its finishes.</summary>
    public double WeightOf(WallType type) =>
        type.Thickness * ElasticMaterial.Of(Typed.Materials[type.Material], Edition).UnitWeight + type.Finishes;

    public void Add(IEnumerable<Trial> trials)
    {
        foreach (var trial in trials) Findings.Add(trial.ToCheck());
    }

    public void Add(string element, ReinforcedPart part, string role, CountedBars bars, double length, bool designed) =>
        Findings.Add(new BarSet(element, part, role, bars.Diameter, bars.Count, length) { Designed = designed });

    /// <param name="over">The length, m, over which the bars are spaced, once for each layer.</param>
    public void Add(string element, ReinforcedPart part, string role, SpacedBars bars, double over, double length, bool designed) =>
        Findings.Add(new BarSet(element, part, role, bars.Diameter, over / bars.Spacing, length) { Spacing = bars.Spacing, Designed = designed });
}
