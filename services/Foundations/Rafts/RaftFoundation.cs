using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Foundations;
using ReconstructionSuite.Engine.Mechanics.Grillages;
using ReconstructionSuite.Engine.Structure.Planar;
using ReconstructionSuite.Services.Foundations.Actions;
using ReconstructionSuite.Services.Foundations.Ground;
using ReconstructionSuite.Services.Foundations.Layout;
using ReconstructionSuite.Services.Foundations.Reinforcement;

namespace ReconstructionSuite.Services.Foundations.Rafts;

/// <summary>One slab (platea) under the whole of the lowest storey.</summary>
internal static class RaftFoundation
{
    /// <summary>The blocks of even pressure from which the settlement is found number about this many, and are no smaller than this, m.</summary>
    private const double Blocks = 80, LeastBlock = 2;

    /// <summary>In heights of the raft: a larger cell would miss the peaks under walls and columns.</summary>
    private const double CoarsestCell = 2;

    /// <param name="bearing">Null if the ground is not known.</param>
    /// <param name="settling">The share of the building's weight under which the ground has yet to settle.</param>
    public static void Check(
        FootingDesign design, IReadOnlyList<FootingLoading> loadings, BearingChecks? bearing, FindingsBuilder findings, double settling = 1)
    {
        var (plan, footing) = (new RaftPlan(design), design.Footing);
        var whole = plan.Equivalent;
        findings.Assume(null, "foundation.assume.raft", whole.Length, whole.Width);
        if (footing.Overhang is null) findings.Assume("foundations.overhang", "foundation.assume.overhang", FootingSizes.UsualRaftOverhang);
        if (design.Fill > 0) findings.Assume(null, "foundation.assume.raft-fill", footing.Depth - footing.Height);
        var cell = Math.Max(plan.Cell.X, plan.Cell.Y);
        if (cell > CoarsestCell * footing.Height) findings.NotChecked(RaftPlan.Id, "foundation.not-checked.coarse", cell);

        RaftActions[] actions = [.. loadings.Select(loading => new RaftActions(design, plan, loading, filled: true))];
        var lightest = FootingLoading.Equilibrium(design.Building).Select(loading => new RaftActions(design, plan, loading, filled: false).State);
        new RigidBase(design, RaftPlan.Id, whole).Check([.. actions.Select(action => action.State)], lightest, bearing, findings);

        var moduli = SoilReactions.SubgradeModuli(design, Math.Min(whole.Width, whole.Length), Math.Max(whole.Width, whole.Length), findings);
        WinklerPlate[] plates = [.. moduli.Select(modulus => new WinklerPlate(plan.Coverage, plan.Cell.X, plan.Cell.Y, design.BendingPerMetre, modulus))];
        var mesh = new MeshDesign(design);
        var demand = new RaftDemand(design, plan, plates[0], mesh.ShearDepth);
        var unbalanced = new List<string>();
        foreach (var (plate, modulus) in plates.Zip(moduli))
        {
            foreach (var action in actions)
            {
                if (action.Solve(plate) is { } state) demand.Add(action, state, modulus);
                else unbalanced.Add(action.Loading.Combination);
            }
        }

        if (unbalanced.Count > 0) findings.NotChecked(RaftPlan.Id, "foundation.not-checked.no-equilibrium", unbalanced[0]);
        if (footing is { Existing: true, Mesh: null }) findings.NotChecked(RaftPlan.Id, "footing.not-checked.mesh");
        else if (unbalanced.Count < plates.Length * actions.Length) new RaftReinforcement(design, plan, mesh, findings).Check(demand);
        if (bearing is not null && settling > 0) Settle(design, plan, plates[^1], settling, findings);

        FootingTakeOff.Measure(design, RaftPlan.Id, whole.Length, whole.Width, footing.Height, plan.Shape.Sides.Sum(side => side.Length), findings);
        findings.Add(new FootingShape(RaftPlan.Id, plan.Shape.Rings[0]));
    }

    /// <summary>Under the pressures of the plate on the stiffer springs, which spread the loads less.</summary>
    private static void Settle(FootingDesign design, RaftPlan plan, WinklerPlate plate, double settling, FindingsBuilder findings)
    {
        var lasting = new RaftActions(design, plan, FootingLoading.Lasting(design.Building.Loads), filled: true);
        if (lasting.Solve(plate) is not { } state)
        {
            findings.NotChecked(RaftPlan.Id, "foundation.not-checked.no-equilibrium", lasting.Loading.Combination);
            return;
        }

        var (length, width) = (plan.Cell.X * plan.Coverage.GetLength(0), plan.Cell.Y * plan.Coverage.GetLength(1));
        var side = Math.Max(LeastBlock, Math.Sqrt(plan.Shape.Area / Blocks));
        var (columns, rows) = (Count(length), Count(width));
        var (sizeX, sizeY, forces) = (length / columns, width / rows, new double[columns, rows]);
        var dug = design.Ground.TotalStress(design.Footing.Depth) - design.PorePressure;
        foreach (var (node, pressure) in plate.Nodes.Zip(state.Pressures))
        {
            foreach (var (i, shareX) in Shares(node.X, plan.Cell.X, sizeX, columns))
            {
                foreach (var (j, shareY) in Shares(node.Y, plan.Cell.Y, sizeY, rows))
                {
                    forces[i, j] += shareX * shareY * Math.Max(0, design.Footing.Existing ? settling * pressure : pressure - dug) * node.Area;
                }
            }
        }

        var areas =
            from i in Enumerable.Range(0, columns)
            from j in Enumerable.Range(0, rows)
            let block = new FootingPlan(plan.InPlan((i + 0.5) * sizeX, (j + 0.5) * sizeY), plan.Equivalent.Heading, sizeX, sizeY)
            select new LoadedArea(RaftPlan.Id, block, forces[i, j] / block.Area, block.Centre);
        new SettlementChecks(design, findings).Check([.. areas], []);

        // An odd number, so that one block lies at the centre.
        int Count(double size) => 1 + 2 * (int)(size / side / 2 + 1e-6);
    }

    /// <summary>How the ground of a node falls among the blocks, in one direction.</summary>
    private static IEnumerable<(int Block, double Share)> Shares(double at, double cell, double block, int count)
    {
        var own = new Interval(0, block * count).Clamp(new Interval(at - cell / 2, at + cell / 2));
        return Enumerable.Range(0, count).Select(k => (k, own.Overlap(new(k * block, (k + 1) * block)) / own.Length)).Where(part => part.Item2 > 0);
    }
}
