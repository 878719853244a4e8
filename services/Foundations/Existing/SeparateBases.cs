using ReconstructionSuite.Engine.Codes.Foundations;
using ReconstructionSuite.Engine.Structure.Planar;
using ReconstructionSuite.Services.Foundations.Actions;
using ReconstructionSuite.Services.Foundations.Layout;

namespace ReconstructionSuite.Services.Foundations.Existing;

/// <summary>A strip with no bars cannot bend, so each pier bears on its own length of it, and on what its load spreads to at 45 degrees.</summary>
internal static class SeparateBases
{
    /// <summary>kN. It stands for the load of a base that is lifted, and puts the resultant far outside it.</summary>
    private const double Lifted = 1e-3;

    /// <param name="shared">Its area over the ground that is its own, where that is not shared equally at crossings.</param>
    public static IEnumerable<LoadedBase> Of(Strip strip, IEnumerable<FootingLoading> loadings, double? shared)
    {
        var (design, wall) = (strip.Design, strip.Wall!);
        var (width, height) = (design.Footing.Width, design.Footing.Height);

        // Walls that cross cannot both count the ground there.
        var crowding = Math.Max(1, shared ?? width * wall.Length / strip.Area);
        foreach (var (index, pier) in wall.Piers.Index())
        {
            var part = new Interval(pier.Start - Beyond(index - 1), pier.End + Beyond(index));
            var (own, lower) = (design.OwnPressure(strip) * width * part.Length, design.LowerWeight(pier.Length * wall.Thickness));
            foreach (var loading in loadings)
            {
                var (forces, shaking) = (loading.OnPier(pier), FootingPlan.Along(strip.Axis, part, width).Turn(loading.GroundAcceleration));
                var vertical = crowding * forces.N + design.EffectiveOwnPressure(strip, loading.WeightFactor) * width * part.Length;
                var tipping = (own * design.InertiaHeight + lower * height) * shaking;
                var eccentricity = Math.Abs(pier.Centre - part.Middle + (forces.M + forces.V * height + tipping.X) / Math.Max(Lifted, vertical));
                var load = new BaseLoad(
                    Math.Max(Lifted, vertical), (own + lower) * Math.Abs(shaking.Y), Math.Abs(forces.V + (own + lower) * shaking.X),
                    strip.Crossed ? 0 : Math.Abs(tipping.Y) / Math.Max(Lifted, vertical), vertical > 0 ? eccentricity : part.Length);
                yield return new LoadedBase(strip, loading, part.Start, design.Base(strip, part.Length, load), null) { NetForce = load.Vertical / crowding };
            }
        }

        double Beyond(int opening) => Math.Min(
            height, wall.Openings.ElementAtOrDefault(opening) is { } beside ? beside.Width / 2 : ((design.Footing.Length ?? wall.Length) - wall.Length) / 2);
    }
}
