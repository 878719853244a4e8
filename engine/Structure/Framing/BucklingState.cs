using ReconstructionSuite.Engine.Codes.Members;
using ReconstructionSuite.Engine.Codes.Steel;
using ReconstructionSuite.Engine.Structure.Actions;

namespace ReconstructionSuite.Engine.Structure.Framing;

/// <summary>The magnitudes of a moment along a stretch, kN·m.</summary>
/// <param name="Equivalent">The uniform moment that makes a compressed member as unstable.</param>
/// <param name="C1">What its shape adds to the critical moment.</param>
/// <param name="Sag">The most that it hangs below its chord, which measures the weight on the stretch.</param>
public readonly record struct MomentShape(double Greatest, double Equivalent, double C1, double Sag);

/// <summary>What acts on a stretch in one combination, kN and kN·m.</summary>
/// <param name="CanTwist">The edge that <paramref name="AboutY"/> compresses is free to move sideways.</param>
public sealed record BucklingState(MemberDiagram Diagram, Stretch Stretch, double Compression, MomentShape AboutY, MomentShape AboutZ, bool CanTwist)
    : ICombined
{
    public string Combination => Diagram.Combination;

    /// <summary>Under a floor that holds the top edge, sagging and hogging are two states, and only hogging can twist.</summary>
    public static IEnumerable<BucklingState> Of(FramedMember member, Restraints restraints)
    {
        var stations = member.Actions.Stations;
        foreach (var stretch in restraints.Stretches)
        {
            var inside = Enumerable.Range(0, stations.Count).Where(i => stations[i] >= stretch.From - 1e-6 && stations[i] <= stretch.To + 1e-6).ToArray();
            if (inside.Length == 0) continue;

            var places = Array.ConvertAll(inside, i => stations[i]);
            foreach (var diagram in member.Diagrams)
            {
                var forces = Array.ConvertAll(inside, i => diagram.Forces[i]);
                var (compression, aboutZ) = (Math.Max(0, forces.Max(at => at.N)), Shape(Array.ConvertAll(forces, at => at.Mz)));
                yield return State(moment => restraints.TopHeld ? Math.Min(0, moment) : moment, canTwist: true);
                if (restraints.TopHeld) yield return State(moment => Math.Max(0, moment), canTwist: false);

                BucklingState State(Func<double, double> part, bool canTwist) =>
                    new(diagram, stretch, compression, Shape(Array.ConvertAll(forces, at => part(at.My))), aboutZ, canTwist);
            }

            MomentShape Shape(double[] moments) => ShapeOf(places, moments, stretch, restraints.Stretches.Count == 1);
        }
    }

    /// <param name="fillsMember">The stretch is all that buckles about y, so its mean moment stands for the member's.</param>
    private static MomentShape ShapeOf(double[] places, double[] moments, Stretch stretch, bool fillsMember)
    {
        var (greatest, length) = (moments.Max(Math.Abs), places[^1] - places[0]);
        if (greatest == 0 || length <= 0) return new(greatest, greatest, 1, 0);

        var (area, sag) = (0.0, 0.0);
        for (var i = 1; i < places.Length; i++)
        {
            area += (Math.Abs(moments[i - 1]) + Math.Abs(moments[i])) / 2 * (places[i] - places[i - 1]);
            sag = Math.Max(sag, moments[i] - double.Lerp(moments[0], moments[^1], (places[i] - places[0]) / length));
        }

        // Between two stays a spread load sags with the square of their distance. A cantilever's length allows for its load.
        return stretch.IsWhole
            ? new(greatest, fillsMember ? BeamColumn.EquivalentMoment(area / length, greatest) : greatest,
                LateralBuckling.MomentFactor(greatest, At(0.25), At(0.5), At(0.75)), sag)
            : new(greatest, greatest, 1, stretch.Twisting < stretch.To - stretch.From ? sag * Math.Pow(stretch.Twisting / (stretch.To - stretch.From), 2) : 0);

        double At(double share)
        {
            var place = places[0] + share * length;
            var next = Array.FindIndex(places, other => other >= place);
            return double.Lerp(moments[next - 1], moments[next], (place - places[next - 1]) / (places[next] - places[next - 1]));
        }
    }
}
