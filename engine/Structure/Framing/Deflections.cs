using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Members;
using ReconstructionSuite.Engine.Structure.Actions;

namespace ReconstructionSuite.Engine.Structure.Framing;

/// <summary>How far a span hangs below the line between its supports, or a cantilever's tip below its root, in m.</summary>
/// <param name="bending">EI, kN·m².</param>
/// <param name="shear">G times the shear area, kN.</param>
public sealed class Deflections(FramedMember span, double bending, double shear)
{
    private IReadOnlyList<LoadCase> Cases => span.Frame.Input.Loads.Cases;

    /// <summary>A cantilever counts twice.</summary>
    private double Length => (span.IsCantilever ? 2 : 1) * span.Member.Length;

    /// <summary>People walk on it.</summary>
    public bool CarriesFloor => span.Frame.FloorsOf(span.Member).Any(floor => span.Frame.Input.Building.FloorTypes[floor.Type].Category != UseCategory.H);

    /// <summary>The whole deflection and its variable part, in each characteristic combination. The member's details replace the two ratios.</summary>
    /// <param name="creep">kdef, on the quasi-permanent loads.</param>
    public void Check(CheckRule total, double totalRatio, CheckRule variable, double variableRatio, double creep, FindingsBuilder findings)
    {
        var (details, type) = (span.Type.Details, span.Member.Type);
        if (details.DeflectionRatio is null) findings.Assume(span.Setting("deflectionRatio"), "steel.assume.deflection", type, totalRatio);
        if (details.VariableDeflectionRatio is null)
        {
            findings.Assume(span.Setting("variableDeflectionRatio"), "steel.assume.variable-deflection", type, variableRatio);
        }

        findings.Add(Worst(total, details.DeflectionRatio ?? totalRatio, Under(load => load.Psi.Psi2), creep));
        findings.Add(Worst(variable, details.VariableDeflectionRatio ?? variableRatio, Under(_ => 0), -1));
    }

    /// <summary>Of the lowest mode, Hz.</summary>
    /// <param name="present">The share of an imposed load that counts in the mass.</param>
    public double Frequency(Func<LoadCase, double> present, Working working)
    {
        var sag = Math.Max(1e-6, Under(load => load.Kind == LoadKind.Imposed ? present(load) : 0).Max(Math.Abs));
        var frequency = 0.18 * Math.Sqrt(Units.Gravity / sag);
        working.Given("δ", sag, "m", "steel.symbol.mass-deflection").Step("f", "0.18 · √(9.81 / {δ})", frequency, "Hz", "steel.symbol.frequency");
        return frequency;
    }

    /// <summary>Of each deflection plus a multiple of another: less the permanent one, or plus the creep.</summary>
    private Check Worst(CheckRule rule, double ratio, double[] other, double factor)
    {
        var states = from diagram in span.Actions.Static(CombinationKind.Characteristic)
                     from pair in Shape(diagram).Zip(other)
                     select new Sag(diagram.Combination, pair.First, pair.Second);
        return new FailureMode<Sag>(rule, (sag, working) =>
        {
            var (value, limit) = (1000 * Math.Abs(sag.Whole + factor * sag.Other), 1000 * Length / ratio);
            working?.Given("δk", 1000 * sag.Whole, "mm", "steel.symbol.deflection");
            if (factor < 0)
            {
                working?.Given("δG", 1000 * sag.Other, "mm", "steel.symbol.permanent-deflection")
                    .Step("δ", "|{δk} - {δG}|", value, "mm", "steel.symbol.checked");
            }
            else if (factor > 0)
            {
                working?.Given("δqp", 1000 * sag.Other, "mm", "steel.symbol.lasting-deflection").Given("kdef", factor, "", "steel.symbol.kdef")
                    .Step("δ", "|{δk} + {kdef} · {δqp}|", value, "mm", "steel.symbol.checked");
            }

            working?.Given("L", Length, "m", "steel.symbol.span").Given("r", ratio, "", "steel.symbol.ratio")
                .Step("δlim", "1000 · {L} / {r}", limit, "mm", "steel.symbol.limit");
            return new(value, limit);
        }).Worst(span.Id, states);
    }

    private double[] Under(Func<LoadCase, double> variable) => Shape(span.Actions.Of(
        new("", CombinationKind.Characteristic, [.. Cases.Select(load => load.Kind is LoadKind.G1 or LoadKind.G2 ? 1 : variable(load))])));

    /// <summary>The curvature integrated twice, as a cubic between stations. The analysis gives a cantilever's, since its root turns.</summary>
    private double[] Shape(MemberDiagram diagram)
    {
        if (span.IsCantilever) return [span.Member.Start.Support == EndSupport.Free ? -diagram.Drop : diagram.Drop];

        var (stations, forces, length) = (span.Actions.Stations, diagram.Forces, span.Member.Length);
        var (rise, slope) = (new double[stations.Count], 0.0);
        for (var i = 1; i < rise.Length; i++)
        {
            var (h, a, b) = (stations[i] - stations[i - 1], forces[i - 1], forces[i]);
            rise[i] = rise[i - 1] + slope * h + h * h * ((7 * a.My + 3 * b.My) / 20 + h * (3 * a.Vz - 2 * b.Vz) / 60) / bending - (b.My - a.My) / shear;
            slope += h * ((a.My + b.My) / 2 + h * (a.Vz - b.Vz) / 12) / bending;
        }

        var atEnd = rise[^1] + slope * (length - stations[^1]);
        return [.. rise.Select((value, i) => atEnd * stations[i] / length - value)];
    }

    private readonly record struct Sag(string Combination, double Whole, double Other) : ICombined;
}
