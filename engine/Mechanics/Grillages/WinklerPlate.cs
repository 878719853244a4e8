using ReconstructionSuite.Engine.Mechanics.Sparse;

namespace ReconstructionSuite.Engine.Mechanics.Grillages;

/// <summary>A downward force at a point of a plate, kN, and the moments that press down the sides at +X and at +Y, kN·m.</summary>
public readonly record struct PlateLoad(double X, double Y, double Force, double MomentX = 0, double MomentY = 0);

/// <param name="Area">Of ground that it stands for, m².</param>
public readonly record struct PlateNode(double X, double Y, double Area);

/// <summary>The band of plate between two nodes.</summary>
/// <param name="Left">The parallel bar beside it, or -1.</param>
public readonly record struct PlateBar(int From, int To, bool AlongX, double Width, int Left, int Right);

/// <summary>For each metre of a bar's width. Its moments are positive with the bottom in tension.</summary>
public readonly record struct PlateForces(double AtFrom, double AtTo, double Twist, double Shear);

/// <param name="Pressures">On the ground, by node, kPa.</param>
public sealed record PlateState(double[] Pressures, PlateForces[] Forces);

/// <summary>
/// A thin plate on Winkler springs that take no tension, as a grillage along the sides of equal rectangular cells. Its bars are as stiff in torsion
/// as in bending, which is the plate with a Poisson ratio of 0. The grid starts at (0, 0).
/// </summary>
public sealed class WinklerPlate
{
    /// <summary>At a node: the settlement, and its slopes along X and Y.</summary>
    private const int Freedoms = 3;

    private const int MaxIterations = 60;

    /// <summary>The share of its stiffness that a lifted spring keeps, so that every iteration can be solved.</summary>
    private const double Lifted = 1e-7;

    private readonly double[,] coverage;
    private readonly int[,] nodeAt;
    private readonly double sizeX, sizeY, bending, modulus;
    private readonly PlateNode[] nodes;
    private readonly PlateBar[] bars;
    private readonly CholeskyStructure structure;
    private readonly SparseCholesky inContact;

    /// <param name="coverage">The share of each cell that the plate covers, by column and row.</param>
    /// <param name="bending">EI of a metre's width, kN·m.</param>
    public WinklerPlate(double[,] coverage, double sizeX, double sizeY, double bending, double subgradeModulus)
    {
        (this.coverage, this.sizeX, this.sizeY, this.bending, modulus) = (coverage, sizeX, sizeY, bending, subgradeModulus);
        nodeAt = new int[coverage.GetLength(0) + 1, coverage.GetLength(1) + 1];
        var laid = new List<PlateNode>();
        foreach (var (i, j) in Places())
        {
            var area = (Covered(i, j) + Covered(i - 1, j) + Covered(i, j - 1) + Covered(i - 1, j - 1)) * sizeX * sizeY / 4;
            nodeAt[i, j] = area > 0 ? laid.Count : -1;
            if (area > 0) laid.Add(new PlateNode(i * sizeX, j * sizeY, area));
        }

        (nodes, bars) = ([.. laid], LayBars());
        structure = new CholeskyStructure([.. nodes.Select(_ => Freedoms)], bars.Select(bar => new[] { bar.From, bar.To }));
        inContact = Factorise(new bool[nodes.Length]) ?? throw new ArgumentException("The plate has no stiffness.", nameof(coverage));
    }

    public IReadOnlyList<PlateNode> Nodes => nodes;

    public IReadOnlyList<PlateBar> Bars => bars;

    /// <summary>Null if the plate, or a part of it, overturns or lifts off.</summary>
    /// <param name="spread">A downward load on all of it, kPa.</param>
    public PlateState? Solve(IEnumerable<PlateLoad> loads, double spread)
    {
        var forces = new double[structure.Size];
        for (var node = 0; node < nodes.Length; node++) forces[structure.FirstEquation(node)] = spread * nodes[node].Area;
        foreach (var load in loads) Apply(load, forces);

        var (lifted, factor) = (new bool[nodes.Length], inContact);
        for (var iteration = 0; iteration < MaxIterations && factor is not null; iteration++)
        {
            double[] motions = [.. forces];
            factor.Solve(motions);
            var (pressures, changed, pressed, held) = (new double[nodes.Length], false, 0.0, 0.0);
            for (var node = 0; node < nodes.Length; node++)
            {
                var pressure = modulus * motions[structure.FirstEquation(node)];
                (changed, lifted[node], pressures[node]) = (changed || lifted[node] != pressure < -1e-9, pressure < -1e-9, Math.Max(0, pressure));
                (pressed, held) = (pressed + pressures[node] * nodes[node].Area, held - Lifted * Math.Min(0, pressure) * nodes[node].Area);
            }

            // If what the lifted springs keep is holding the plate down, it has no equilibrium of its own.
            if (!changed) return held <= 1e-4 * pressed ? new PlateState(pressures, Array.ConvertAll(bars, bar => Read(bar, motions))) : null;

            factor = Factorise(lifted);
        }

        return null;
    }

    private IEnumerable<(int I, int J)> Places() =>
        from i in Enumerable.Range(0, nodeAt.GetLength(0)) from j in Enumerable.Range(0, nodeAt.GetLength(1)) select (i, j);

    private double Covered(int i, int j) => i >= 0 && j >= 0 && i < coverage.GetLength(0) && j < coverage.GetLength(1) ? coverage[i, j] : 0;

    private PlateBar[] LayBars()
    {
        var widths = Places().SelectMany(place => new[]
        {
            (Key: (place.I, place.J, AlongX: true), Width: (Covered(place.I, place.J) + Covered(place.I, place.J - 1)) * sizeY / 2),
            (Key: (place.I, place.J, AlongX: false), Width: (Covered(place.I, place.J) + Covered(place.I - 1, place.J)) * sizeX / 2),
        }).Where(bar => bar.Width > 0).ToArray();
        var numbers = widths.Index().ToDictionary(bar => bar.Item.Key, bar => bar.Index);
        return Array.ConvertAll(widths, bar =>
        {
            var (i, j, alongX) = bar.Key;
            var (x, y) = alongX ? (1, 0) : (0, 1);
            return new PlateBar(
                nodeAt[i, j], nodeAt[i + x, j + y], alongX, bar.Width,
                numbers.GetValueOrDefault((i + y, j + x, alongX), -1), numbers.GetValueOrDefault((i - y, j - x, alongX), -1));
        });
    }

    /// <summary>To the corners of its cell, or of the nearest that the plate covers, keeping its resultant.</summary>
    private void Apply(PlateLoad load, double[] forces)
    {
        var (u, v) = (load.X / sizeX, load.Y / sizeY);
        var (i, j) = ((int)Math.Floor(u), (int)Math.Floor(v));
        if (Covered(i, j) == 0) (i, j) = NearestCell(u, v, i, j);
        for (var corner = 0; corner < 4; corner++)
        {
            var (right, up) = (corner % 2, corner / 2);
            var (share, first) = ((right == 1 ? u - i : 1 - (u - i)) * (up == 1 ? v - j : 1 - (v - j)), structure.FirstEquation(nodeAt[i + right, j + up]));
            forces[first] += share * load.Force;
            forces[first + 1] += share * load.MomentX;
            forces[first + 2] += share * load.MomentY;
        }
    }

    private (int I, int J) NearestCell(double u, double v, int i, int j)
    {
        var around = Enumerable.Range(0, 9).Select(k => (I: i - 1 + k % 3, J: j - 1 + k / 3)).Where(cell => Covered(cell.I, cell.J) > 0).ToArray();
        return (around.Length > 0 ? around : Places().Where(cell => Covered(cell.I, cell.J) > 0))
            .MinBy(cell => double.Hypot(cell.I + 0.5 - u, cell.J + 0.5 - v));
    }

    private SparseCholesky? Factorise(bool[] lifted)
    {
        var matrix = new SparseCholesky(structure);
        for (var node = 0; node < nodes.Length; node++)
        {
            matrix.Add(structure.FirstEquation(node), structure.FirstEquation(node), (lifted[node] ? Lifted : 1) * modulus * nodes[node].Area);
        }

        foreach (var bar in bars)
        {
            var (from, to, length, slope, twist) = Equations(bar);
            var unit = bending * bar.Width / length;
            var (shear, coupling) = (12 * unit / (length * length), 6 * unit / length);
            Pair(from, to, shear, -shear);
            Pair(from + slope, to + slope, 4 * unit, 2 * unit);
            Pair(from + twist, to + twist, unit, -unit);
            matrix.Add(from, from + slope, coupling);
            matrix.Add(from, to + slope, coupling);
            matrix.Add(to, from + slope, -coupling);
            matrix.Add(to, to + slope, -coupling);
        }

        return matrix.TryFactorise(out _) ? matrix : null;

        void Pair(int first, int second, double own, double mutual)
        {
            matrix.Add(first, first, own);
            matrix.Add(second, second, own);
            matrix.Add(first, second, mutual);
        }
    }

    private PlateForces Read(PlateBar bar, double[] motions)
    {
        var (from, to, length, slope, twist) = Equations(bar);
        var (chord, near, far, unit) = (6 * (motions[to] - motions[from]) / length, motions[from + slope], motions[to + slope], bending / length);
        var (atFrom, atTo) = (unit * (4 * near + 2 * far - chord), unit * (chord - 2 * near - 4 * far));
        return new PlateForces(atFrom, atTo, unit * (motions[to + twist] - motions[from + twist]), (atTo - atFrom) / length);
    }

    private (int From, int To, double Length, int Slope, int Twist) Equations(PlateBar bar) =>
        (structure.FirstEquation(bar.From), structure.FirstEquation(bar.To), bar.AlongX ? sizeX : sizeY, bar.AlongX ? 1 : 2, bar.AlongX ? 2 : 1);
}
