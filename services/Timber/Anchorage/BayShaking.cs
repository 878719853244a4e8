using ReconstructionSuite.Contracts.Hazard;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Loads;
using ReconstructionSuite.Engine.Codes.Timber;
using ReconstructionSuite.Services.Timber.Members;

namespace ReconstructionSuite.Services.Timber.Anchorage;

/// <summary>The weight, kN, that shaking in one direction sends to the walls that run that way, and the length of those edges, m.</summary>
internal readonly record struct ShakenWeight(double Weight, double Edges)
{
    public double PerMetre => Edges > 0 ? Weight / Edges : 0;
}

/// <summary>The earthquake on one bay and on the strips of wall that it holds.</summary>
/// <param name="Acceleration">g.</param>
/// <param name="FloorWeight">kN.</param>
/// <param name="SupportStrip">The heaviest strip of a wall on which the beams bear, kN/m.</param>
/// <param name="SideStrip">The same, of a wall along the beams.</param>
internal record BayShaking(double Acceleration, double FloorWeight, double SupportStrip, double SideStrip, ShakenWeight Along, ShakenWeight Across)
{
    public const string Combination = "SLV";

    /// <summary>kN/m, between the deck and a wall, in the worse direction.</summary>
    public double ShearFlow => Force(Math.Max(Along.PerMetre, Across.PerMetre));

    /// <param name="pushed">The storey's acceleration in the pushover, g; 0 without one.</param>
    public static List<BayShaking> Of(LoadedFloor deck, IReadOnlyList<FloorBay> bays, double pushed, FindingsBuilder findings)
    {
        var (building, storeys) = (deck.Building, deck.Building.Loads.Model.Storeys);
        var least = DiaphragmForces.LeastAcceleration(
            building.Hazard.LimitStates[LimitState.SLV], building.Analysis.Behaviour.Q, storeys[deck.Floor.Storey].Top / storeys[^1].Top);
        var acceleration = Math.Max(building.Analysis.Storeys[deck.Floor.Storey].Acceleration, Math.Max(least, pushed));
        if (pushed > 0) findings.Assume(null, "timber.assume.pushover");

        var shaken = bays.Select(bay => Of(deck, bay, acceleration)).ToList();
        var held = shaken.Where(bay => bay.Along.Edges > 0).Sum(bay => bay.Along.Weight);
        if (held <= 0)
        {
            if (!deck.Floor.IsStair) findings.NotChecked(deck.Floor.Id, "timber.floor.no-side-walls");
            return shaken;
        }

        // A bay with no wall at its sides leans on the bays that have one.
        var share = shaken.Sum(bay => bay.Along.Weight) / held;
        return shaken.ConvertAll(bay => bay with { Along = bay.Along with { Weight = share * bay.Along.Weight } });
    }

    public double Force(double weight) => DiaphragmForces.Inertia(weight, Acceleration, DiaphragmForces.Overstrength);

    /// <summary>Starts a working with a.</summary>
    public Working Working() => new Working().Given("a", Acceleration, "g", "timber.symbol.acceleration");

    /// <summary>Ends with v, the shear flow.</summary>
    public Working ShearFlowWorking()
    {
        var worse = Along.PerMetre > Across.PerMetre ? Along : Across;
        return Working().Given("W", worse.Weight, "kN", "timber.symbol.shaken-weight").Given("le", worse.Edges, "m", "timber.symbol.edges")
            .Step("v", "1.3 · {a} · {W} / {le}", ShearFlow, "kN/m", "timber.symbol.shear-flow");
    }

    private static BayShaking Of(LoadedFloor deck, FloorBay bay, double acceleration)
    {
        var (loads, cases) = (deck.Loads, deck.Building.Loads.Cases);
        var snow = PsiFactors.Snow(deck.Building.Hazard.Altitude).Psi2 * loads.Snow;
        var lasting = loads.G1 + loads.G2 + cases[loads.ImposedCase].Psi.Psi2 * loads.Imposed + snow;
        var weight = lasting * bay.Area + new PlacedLoads(deck, bay).SeismicWeight;

        // A stair is no diaphragm, so it holds no wall.
        double Strip(string wall) => deck.Floor.IsStair ? 0 : WallStrip.Weight(deck.Building, deck.Line(wall));
        double Side(string wall) => Math.Min(bay.ClearLength, deck.Line(wall).Length);
        return new(
            acceleration, weight, bay.Supports.Max(Strip), bay.SideWalls.Select(Strip).DefaultIfEmpty().Max(),
            new(weight + bay.Supports.Sum(Strip) * bay.Width, bay.SideWalls.Sum(Side)),
            new(weight + bay.SideWalls.Sum(wall => Strip(wall) * Side(wall)), bay.Supports.Count * bay.Width));
    }
}
