using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Engine.Codes;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Timber;
using ReconstructionSuite.Engine.Structure.Existing;
using ReconstructionSuite.Services.Timber.Members;

namespace ReconstructionSuite.Services.Timber.Existing;

/// <summary>A timber beam with a strip or a plate glued under it. It stays elastic, and carries G1 alone, since that is there before the glue.</summary>
internal static class BondedBeam
{
    private static readonly CheckRule Bending = new("floor.bonded-beam", CheckKind.Strength, "NTC 4.4.8.1.6, 8.6", "-");

    /// <param name="bare">The bending check without it, which stands where the strip would come off first or is on the wrong face.</param>
    public static void Check(Framing bay, FloorStrip strip, Check bare, FindingsBuilder findings)
    {
        var level = !bay.IsOverhang && bay.Beam.Member.Pitch is { Lateral: 0, Axial: 0 };
        var bonded = level ? bay.Beam.Ultimate.Select(combination => Check(bay.Beam, strip, combination)).MaxBy(check => check.Utilisation) : null;
        if (bonded?.Utilisation < bare.Utilisation)
        {
            findings.Add(bonded);
            return;
        }

        findings.Add(bare);
        findings.Warn(bay.Id, "floor.warn.no-gain", strip.Work);
    }

    private static Check Check(LoadedMember loaded, FloorStrip strip, MemberCombination combination)
    {
        var (member, section) = (loaded.Member, loaded.Member.Section);
        var working = new MemberWorking(member, combination).Moment().Shear();
        var before = member.Forces(new(loaded.Deck.Loads.G1 - FloorStrengthening.ToppingWeight(loaded.Deck.Building.Building, loaded.Deck.Type))).Moment
            * combination.Terms[0].Factor;
        var (later, ratio, half) = (Math.Max(0, working.Forces.Moment - before), strip.Modulus / section.Timber.E0Mean, section.Depth / 2);
        var area = ratio * strip.Area / 1e6;
        var shift = area * half / (section.Area + area);
        var inertia = section.Inertia + section.Area * shift * shift + area * (half - shift) * (half - shift);
        var timber = Units.KPaToMPa(before * half / section.Inertia + later * (half + shift) / inertia);
        var pull = Units.KPaToMPa(ratio * later * (half - shift) / inertia);
        var glue = Units.KPaToMPa(working.Forces.Shear * area * (half - shift) / (inertia * strip.Width));
        var grip = section.Kcr * section.ShearStrength(combination.Duration);
        var used = Math.Max(timber / section.BendingStrength(combination.Duration), Math.Max(pull / strip.Strength, glue / grip));
        working.Strengths(combination.Duration, tension: false)
            .Given("M0", before, "kN·m", "floor.symbol.moment-before")
            .Given("n", ratio, "-", "floor.symbol.modular-ratio")
            .Given("Af", strip.Area, "mm²", "floor.symbol.strip-area")
            .Given("bf", strip.Width, "m", "floor.symbol.strip-width")
            .Step("e", "{n} · {Af} · {h} / 2 / (1e6 · {b} · {h} + {n} · {Af})", shift, "m", "floor.symbol.shift")
            .Step("I", "1e8 · ({b} · {h} · ({h}^2 / 12 + {e}^2) + {n} · {Af} / 1e6 · ({h} / 2 - {e})^2)", 1e8 * inertia, "cm⁴", "floor.symbol.inertia")
            .Step("σm", "6 · {M0} / (1000 · {b} · {h}^2) + 1e5 · max(0, {M} - {M0}) · ({h} / 2 + {e}) / {I}", timber, "MPa",
                "timber.symbol.bending-stress")
            .Step("σf", "1e5 · {n} · max(0, {M} - {M0}) · ({h} / 2 - {e}) / {I}", pull, "MPa", "floor.symbol.strip-stress")
            .Step("τ", "0.1 · {V} · {n} · {Af} · ({h} / 2 - {e}) / ({I} · {bf})", glue, "MPa", "floor.symbol.glue-stress")
            .Given("ffd", strip.Strength, "MPa", "floor.symbol.strip-strength")
            .Given("fvd", grip, "MPa", "floor.symbol.grip")
            .Step("η", "max({σm} / {fmd}, {σf} / {ffd}, {τ} / {fvd})", used, "-", "timber.symbol.interaction");
        return Bending.Apply(loaded.Element, combination.Name, used, 1, working.Steps);
    }
}
