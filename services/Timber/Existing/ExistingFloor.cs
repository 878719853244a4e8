using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Hazard;
using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Contracts.Projects.Works;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Concrete;
using ReconstructionSuite.Engine.Codes.Timber;
using ReconstructionSuite.Engine.Structure.Existing;
using ReconstructionSuite.Services.Timber.Anchorage;

namespace ReconstructionSuite.Services.Timber.Existing;

/// <summary>A floor that stands already. Those of concrete with given bars are checked with the other concrete.</summary>
internal sealed class ExistingFloor(AnalysedBuilding building, ModelFloor floor, FindingsBuilder findings) : LoadedFloor(building, floor)
{
    /// <summary>kPa: a floor that weighs less has no slab. And m: the least slab that NTC 7.2.6 takes as rigid on clay blocks.</summary>
    private const double LightestSlab = 1.5, ThinnestTopping = 0.04;

    private static readonly CheckRule Proven = new("floor.proven-load", CheckKind.Strength, "NTC 8.3, 8.5", "kPa");

    private bool Connected => FloorStrengthening.HasConnectedTopping(Building.Building, Type);

    /// <param name="pushover">Null unless the verdict rests on it.</param>
    public void Check(PushoverResult? pushover)
    {
        var pushed = pushover?.Accelerations.ElementAtOrDefault(Floor.Storey) ?? 0;
        var computed = Type is { DesignedElsewhere: false, ProvenLoad: null, Vault: null } and ({ Timber: not null } or { Concrete: not null });
        if (Type.DesignedElsewhere) findings.DesignedElsewhere(Floor.Id, "timber.floor.designed-elsewhere", Floor.Type);
        else if (Floor.Bays.Count == 0) findings.NotChecked(Floor.Id, "timber.floor.no-bays");
        else if (Type.ProvenLoad is { } proven) CheckProven(proven);
        else if (!computed) findings.NotChecked(Floor.Id, Type.Vault is null ? "floor.not-checked.no-data" : "floor.not-checked.vault", Name);
        else if (Type.Timber is not null) new ExistingTimberFloor(new Deck(Building, Floor), findings).Check(pushed, Yielding(pushover));

        if (Floor.Diaphragm == Diaphragm.Rigid && !Connected) DoubtRigidity();
        if (!computed && FloorStrip.Of(Type, 1) is { } strip) findings.Warn(Floor.Id, "floor.warn.no-section", strip.Work);
        if (Type.Topping() is not { } topping) return;

        if (!Connected) findings.Warn(Floor.Id, "floor.warn.loose-topping", topping.Name);
        else if (Floor is { IsStair: false, Diaphragm: Diaphragm.Flexible }) findings.Warn(Floor.Id, "floor.warn.thin-topping", topping.Name);
        if (!(computed && Connected && Type.Timber is not null)) Mesh(topping, pushed);
    }

    private string Name => Type.MadeFrom ?? Floor.Type;

    private static double Yielding(PushoverResult? pushover) =>
        pushover?.Curves.Max(curve => curve.LimitStates.GetValueOrDefault(LimitState.SLV)?.QStar) ?? 1;

    private void DoubtRigidity()
    {
        var plausible = Type switch
        {
            { Vault: not null } => false,
            { Timber: { } timber } => timber is { Slab: { Thickness: >= DiaphragmForces.RigidSlab, Mesh: not null }, Connectors: not null },
            { Concrete.Ribs: { } ribs } => ribs is { Topping: >= ThinnestTopping, Mesh: not null },
            _ => Type.Concrete is not null || Type.Xlam is not null || Loads.G1 - FloorStrengthening.ToppingWeight(Building.Building, Type) >= LightestSlab,
        };
        if (!plausible) findings.Warn(null, "floor.warn.not-rigid", Name);
        else if (Type is { Timber: null, Concrete: null }) findings.Assume($"floorTypes.{Name}.diaphragm", "floor.assume.rigid", Name);
    }

    private void CheckProven(double proven)
    {
        var (loads, topping) = (Building.Loads, FloorStrengthening.ToppingWeight(Building.Building, Type));
        var snow = loads.Cases.ToList().FindIndex(load => load.Kind == LoadKind.Snow);
        var calm = loads.Combinations.Where(combination => combination.Kind == CombinationKind.Characteristic
            && loads.Cases.Zip(combination.Factors).All(term => term.Second == 0 || term.First.Kind <= LoadKind.Snow)).ToList();
        findings.Assume($"floorTypes.{Name}.provenLoad", "floor.assume.proven", Name, proven);
        foreach (var bay in Floor.Bays)
        {
            var placed = loads.BayLoads.Where(load => load.Bay == bay.Id).ToList();
            var worst = calm.MaxBy(Total)!;
            findings.Add(Proven.Apply(bay.Id, worst.Name, Total(worst), proven, new Working()
                .Given("G2", Loads.G2, "kPa", "timber.symbol.area-load")
                .Given("Gt", topping, "kPa", "floor.symbol.topping")
                .Given("Q", Variable(worst), "kPa", "floor.symbol.variable")
                .Given("P", Placed(worst), "kPa", "floor.symbol.placed")
                .Step("p", "{G2} + {Gt} + {Q} + {P}", Total(worst), "kPa", "timber.symbol.combined-load")
                .Given("pR", proven, "kPa", "floor.symbol.proven")));

            double Total(LoadCombination combination) => Loads.G2 + topping + Variable(combination) + Placed(combination);

            // As if at midspan, on a width of half the span.
            double Placed(LoadCombination combination) => placed.Select(centre => placed.Where(load => Math.Abs(load.Across - centre.Across) <= bay.Length / 4)
                .Sum(load => load.Forces.Zip(combination.Factors, (force, factor) => force * factor).Sum())).DefaultIfEmpty().Max()
                * 2 / (bay.Length * Math.Min(bay.Width, bay.Length / 2));
        }

        double Variable(LoadCombination combination) =>
            combination.Factors[Loads.ImposedCase] * Loads.Imposed + (snow < 0 ? 0 : combination.Factors[snow]) * Loads.Snow;
    }

    /// <summary>A connected topping is the diaphragm. A loose one has only the lightest mesh.</summary>
    private void Mesh(FloorTopping topping, double pushed)
    {
        var concrete = ConcreteProperties.Of((ConcreteMaterial)Building.Building.Materials[topping.Material]);
        var shaken = Connected && !Floor.IsStair && Floor.Bays.Count > 0 ? BayShaking.Of(this, Floor.Bays, pushed, findings) : [];
        var bars = Detailing.Settle(topping.Mesh, SlabChecks.Meshes, mesh => Floor.Bays.Zip(
            shaken, (bay, shaking) => SlabChecks.InPlane(bay.Id, shaking, new(mesh, topping.Thickness, concrete.Fcd, concrete.Fyd))), findings);
        foreach (var bay in Floor.Bays) SlabChecks.Count(this, bay, bars, topping.Mesh is null, findings);
    }
}
