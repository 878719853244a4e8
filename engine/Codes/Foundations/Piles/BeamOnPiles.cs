using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;

namespace ReconstructionSuite.Engine.Codes.Foundations.Piles;

/// <param name="Reactions">By pile, kN, positive in compression.</param>
/// <param name="Moment">The largest of either sign, kN·m.</param>
public sealed record BeamResponse(double[] Reactions, double Moment, double Shear);

/// <summary>A straight beam on at least two springs that take tension too. Its loads are lumped at stations, among which are the springs.</summary>
public sealed class BeamOnPiles
{
    private const double LongestStep = 0.2;

    private readonly double[] supports, stations;
    private readonly double[,] bending;
    private readonly LU<double> equations;

    /// <param name="stiffness">By support, kN/m.</param>
    /// <param name="rigidity">EI, kN·m².</param>
    public BeamOnPiles(double length, double[] supports, double[] stiffness, double rigidity)
    {
        this.supports = supports;
        double[] marks = [.. supports.Append(0).Append(length).Order()];
        stations = [.. marks.Zip(marks.Skip(1)).SelectMany(gap => Divide(gap.First, gap.Second)).Append(length)];

        // The unknowns are the reactions, and the sinking and slope of the start, both times EI.
        var count = supports.Length;
        var matrix = Matrix<double>.Build.Dense(count + 2, count + 2);
        bending = new double[count, stations.Length];
        for (var i = 0; i < count; i++)
        {
            for (var j = 0; j < count; j++) matrix[i, j] = Bent(supports[i] - supports[j]);
            for (var k = 0; k < stations.Length; k++) bending[i, k] = Bent(supports[i] - stations[k]);
            matrix[i, i] += rigidity / stiffness[i];
            (matrix[i, count], matrix[i, count + 1], matrix[count, i], matrix[count + 1, i]) = (-1, -supports[i], 1, supports[i]);
        }

        equations = matrix.LU();

        static double Bent(double beyond) => beyond > 0 ? beyond * beyond * beyond / 6 : 0;

        static IEnumerable<double> Divide(double from, double to)
        {
            var steps = (int)Math.Ceiling((to - from) / LongestStep - 1e-6);
            return Enumerable.Range(0, steps).Select(step => double.Lerp(from, to, (double)step / steps));
        }
    }

    /// <summary>No load, by station.</summary>
    public double[] Unloaded() => new double[stations.Length];

    /// <summary>A force spread evenly between two places, which may be the same.</summary>
    public void Add(double[] loads, double from, double to, double force)
    {
        var parts = Math.Max(1, (int)Math.Ceiling(2 * (to - from) / LongestStep));
        for (var part = 0; part < parts; part++)
        {
            var at = double.Lerp(from, to, (part + 0.5) / parts);
            var found = Array.BinarySearch(stations, at);
            var next = Math.Clamp(found < 0 ? ~found : found, 1, stations.Length - 1);
            var share = (at - stations[next - 1]) / (stations[next] - stations[next - 1]);
            loads[next - 1] += (1 - share) * force / parts;
            loads[next] += share * force / parts;
        }
    }

    public BeamResponse Solve(double[] loads)
    {
        var count = supports.Length;
        var known = Vector<double>.Build.Dense(count + 2);
        for (var k = 0; k < loads.Length; k++)
        {
            for (var i = 0; i < count; i++) known[i] += bending[i, k] * loads[k];
            known[count] += loads[k];
            known[count + 1] += loads[k] * stations[k];
        }

        double[] reactions = [.. equations.Solve(known).Take(count)];
        var (shear, moment, largestShear, largestMoment, next) = (0.0, 0.0, 0.0, 0.0, 0);
        for (var k = 0; k + 1 < stations.Length; k++)
        {
            while (next < count && supports[next] <= stations[k] + 1e-6) shear += reactions[next++];
            shear -= loads[k];
            moment += shear * (stations[k + 1] - stations[k]);
            (largestShear, largestMoment) = (Math.Max(largestShear, Math.Abs(shear)), Math.Max(largestMoment, Math.Abs(moment)));
        }

        return new(reactions, largestMoment, largestShear);
    }
}
