using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Loads;
using ReconstructionSuite.Engine.Codes.Timber;
using ReconstructionSuite.Engine.Structure.Actions;
using ReconstructionSuite.Engine.Structure.Geometry;
using ReconstructionSuite.Engine.Structure.Planar;
using ReconstructionSuite.Engine.Structure.Xlam;

namespace ReconstructionSuite.Services.Timber.Anchorage;

/// <summary>The forces in the plane of one bay: its own inertia or the wind, and what the analysis sends through it to its walls.</summary>
internal sealed class DiaphragmActions
{
    public const string Combination = "SLV, SLU W";

    private readonly LoadedFloor _deck;
    private readonly BayShaking _shaking;
    private readonly XlamActions _walls;
    private readonly double _overstrength, _wind, _transfer;

    public DiaphragmActions(LoadedFloor deck, FloorBay bay, BayShaking shaking)
    {
        (_deck, _shaking, _walls) = (deck, shaking, new(deck.Building));
        var (loads, storey) = (deck.Building.Loads, deck.Floor.Storey);

        // A floor stays elastic while X-LAM walls yield.
        _overstrength = Math.Max(DiaphragmForces.Overstrength, deck.Building.Analysis.Behaviour.System == LateralSystem.Xlam ? _walls.Elastic : 0);
        var wind = Math.Max(Math.Abs(loads.Wind[storey].AlongX), Math.Abs(loads.Wind[storey].AlongY));
        _wind = PartialFactors.Of(deck.Edition).Q * wind / loads.StoreyWeights[storey];
        _transfer = deck.Floor.IsStair ? 0 : bay.Supports.Concat(bay.SideWalls).Select(deck.Line).OfType<ModelWall>().Select(Transfer).DefaultIfEmpty().Max();
    }

    /// <summary>The design force over the weight.</summary>
    public double Factor => Math.Max(_overstrength * _shaking.Acceleration, _wind);

    /// <summary>What shaking along the span sends to the sides, kN.</summary>
    public double WeightAlong => _shaking.Along.Weight;

    /// <summary>kN/m.</summary>
    public double Flow => Math.Max(Factor * Worse.PerMetre, _transfer);

    private ShakenWeight Worse => _shaking.Along.PerMetre > _shaking.Across.PerMetre ? _shaking.Along : _shaking.Across;

    /// <summary>With which a wall pulls away from the floor, by earthquake or wind, kN/m.</summary>
    public double Pull(ModelLine line) => _deck.Floor.IsStair ? 0 : Math.Max(
        Factor * WallStrip.Weight(_deck.Building, line),
        line is ModelWall wall ? PartialFactors.Of(_deck.Edition).Q * _walls.Wind(wall) * wall.Height : 0);

    /// <summary>Ends with ad, the factor.</summary>
    public Working FactorWorking() => _shaking.Working().Given("γd", _overstrength, "-", "xlam.symbol.diaphragm-overstrength")
        .Given("aw", _wind, "-", "xlam.symbol.wind-share").Step("ad", "max({γd} · {a}, {aw})", Factor, "-", "xlam.symbol.lateral-factor");

    /// <summary>Ends with v, the flow.</summary>
    /// <param name="narrowing">The flow past a hole over the mean.</param>
    public Working FlowWorking(double narrowing = 1) => FactorWorking()
        .Given("W", Worse.Weight, "kN", "timber.symbol.shaken-weight").Given("le", Worse.Edges, "m", "timber.symbol.edges")
        .Given("vt", _transfer, "kN/m", "xlam.symbol.transfer").Given("kn", narrowing, "-", "xlam.symbol.narrowing")
        .Step("v", "{kn} · max({ad} · {W} / {le}, {vt})", narrowing * Flow, "kN/m", "timber.symbol.shear-flow");

    /// <summary>The shear of a wall less that of the piers on it, for each metre of its length.</summary>
    private double Transfer(ModelWall wall)
    {
        var (loads, analysis) = (_deck.Building.Loads, _deck.Building.Analysis);
        var above = from upper in loads.Model.WallsOf(wall.Storey + 1)
                    let standing = WallSeats.Standing(upper.Axis, wall.Axis, wall.Reach)
                    from pier in upper.Piers
                    where standing.Length > 0 && standing.Contains(pier.Centre)
                    select (Sign: -Math.Sign(upper.Axis.Direction.Dot(wall.Axis.Direction)), Foot: analysis.Effects[pier.Id][0]);
        var parts = wall.Piers.Select(pier => (Sign: 1, Foot: analysis.Effects[pier.Id][0])).Concat(above).ToList();
        var net = new SectionEffects(
            SectionPlace.Base, [.. loads.Cases.Select((_, i) => Sum(foot => foot.Cases[i]))],
            Sum(foot => foot.EarthquakeX), Sum(foot => foot.EarthquakeY), Sum(foot => foot.TorsionX), Sum(foot => foot.TorsionY));
        var actions = new DesignActions(loads, analysis);
        return Math.Max(_overstrength * Peak(actions.Seismic(net)), Peak(actions.Static([net], CombinationKind.Ultimate))) / wall.Length;

        InPlaneForces Sum(Func<SectionEffects, InPlaneForces> read) => new(0, parts.Sum(part => part.Sign * read(part.Foot).V), 0);
        static double Peak(IEnumerable<SectionActions> all) => all.Max(one => Math.Abs(one.Forces.V));
    }
}
