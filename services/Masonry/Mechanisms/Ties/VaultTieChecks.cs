using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects.Works;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Mechanisms;
using ReconstructionSuite.Services.Masonry.Mechanisms.Reading;

namespace ReconstructionSuite.Services.Masonry.Mechanisms.Ties;

/// <summary>Rods across a vault cancel its thrust if they carry all of it at the ultimate limit state. Weaker ones count for nothing.</summary>
internal sealed class VaultTieChecks(OldBuilding building, FindingsBuilder findings)
{
    private static readonly CheckRule Rule = new("mechanism.vault-tie", CheckKind.Strength, "NTC 4.2.4.1.2.1; Circolare C8.7.4.1", "kN");

    /// <returns>The ids of the vaults that no longer thrust.</returns>
    public HashSet<string> Run()
    {
        var vaults = building.Thrusts.All.Where(push => push.Drop is not null).GroupBy(push => push.Floor.Id);
        return [.. vaults.Where(pushes => IsTied(pushes.First().Floor, [.. pushes])).Select(pushes => pushes.Key)];
    }

    private bool IsTied(ModelFloor vault, List<Push> pushes)
    {
        var type = building.Decks.TypeOf(vault);
        if (type.Works.OfType<VaultFrp>().Any()) findings.Warn(vault.Id, "mechanism.warn.vault-frp");

        var work = type.Works.OfType<VaultTies>().LastOrDefault();
        var choices = work is not null ? TieSizes.Choices(work) : type.Vault!.Ties is { } old ? [TieSizes.Of(old)] : [];
        var seats = pushes.Select(push => push.Wall).Where(building.IsMasonry).Select(Seat).ToList();
        if (choices.Count == 0 || seats.Count == 0) return false;

        var combination = building.Loads.Combinations.Where(candidate => candidate.Kind == CombinationKind.Ultimate && !HasWind(candidate))
            .MaxBy(candidate => building.Thrusts.Pressure(vault.Id, candidate))!;
        var factor = building.Thrusts.Pressure(vault.Id, combination) / building.Thrusts.Pressure(vault.Id, building.Gravity);
        var (thrust, spacing) = (pushes.Max(push => push.Thrust), work?.Spacing ?? type.Vault!.TieSpacing!.Value);
        var force = factor * thrust * spacing;

        // Cones closer together than their own width run into one another.
        var ladder = TieLine.Ladder(
            choices.Select(rods => TieLine.Of(rods, seats.Select(seat => seat with { Spread = Math.Min(0, spacing - rods.Plate.Width - seat.Thickness) }))),
            pushes.Max(push => push.Span));
        var line = ladder.Find(candidate => candidate.Resistance >= force) ?? ladder[^1];
        var working = new Working().Given("H", thrust, "kN/m", "mechanism.symbol.vault-thrust").Given("γ", factor, "", "mechanism.symbol.load-factor")
            .Given("i", spacing, "m", "mechanism.symbol.tie-spacing").Step("T", "{γ} · {H} · {i}", force, "kN", "mechanism.symbol.tie-demand");
        var check = Rule.Apply(vault.Id, combination.Name, force, line.Resistance, line.Show(working));
        if (work is not null) Bill(vault, pushes, line, spacing);
        if (check.Passed)
        {
            findings.Add(check);
            line.WarnIfBrittle(vault.Id, findings);
            return true;
        }

        // The walls are then checked under the whole thrust, and decide.
        findings.AddWaived(check);
        findings.Warn(vault.Id, "mechanism.warn.vault-ties", line.Resistance, force);
        return false;
    }

    /// <summary>Each rod has two ends, and the ends are counted wall by wall.</summary>
    private void Bill(ModelFloor vault, List<Push> pushes, TieLine line, double spacing)
    {
        var ends = pushes.ConvertAll(push => (Count: Math.Ceiling(push.Part.Length / spacing - 1e-6), push.Span, push.Wall.Thickness));
        var count = ends.Sum(end => end.Count);
        line.Bill(
            vault.Id, (int)Math.Ceiling(count / 2), ends.Sum(end => end.Count * (end.Span + end.Thickness)) / count,
            2 * ends.Sum(end => end.Count * end.Thickness) / count, findings);
    }

    private TieSeat Seat(ModelWall wall)
    {
        var strengths = building.FabricOf(wall.Type).Static;
        return new(wall.Thickness, strengths.Cohesion / strengths.Factor, strengths.DesignCompression, building.Weights.Stress(wall, wall.Length / 2));
    }

    private bool HasWind(LoadCombination combination) =>
        building.Loads.Cases.Where((load, i) => load.Kind >= LoadKind.WindX && combination.Factors[i] != 0).Any();
}
