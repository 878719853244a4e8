using ReconstructionSuite.Contracts.Analysis;

namespace ReconstructionSuite.Engine.Structure.Existing;

/// <summary>A linear analysis under a multiple of its earthquake. The spectrum keeps its shape, and the loads stay as they are.</summary>
public static class ScaledEarthquake
{
    public static AnalysedBuilding Of(AnalysedBuilding building, double factor)
    {
        var (hazard, analysis) = (building.Hazard, building.Analysis);
        return building with
        {
            Hazard = hazard with { LimitStates = Each(hazard.LimitStates, state => state with { Ag = factor * state.Ag }) },
            Analysis = analysis with
            {
                Storeys =
                [
                    .. analysis.Storeys.Select(storey => storey with
                    {
                        ShearX = factor * storey.ShearX,
                        ShearY = factor * storey.ShearY,
                        Acceleration = factor * storey.Acceleration,
                        Drift = factor * storey.Drift,
                    }),
                ],
                Effects = Each(analysis.Effects, sections => [.. sections.Select(section => Scale(section, factor))]),
                FootingEffects = Each(analysis.FootingEffects, section => Scale(section, factor)),
                MemberEffects = Each(analysis.MemberEffects, pieces =>
                    [.. pieces.Select(piece => piece with { AtStart = Scale(piece.AtStart, factor), AtEnd = Scale(piece.AtEnd, factor) })]),
                BaseEffects = Each(analysis.BaseEffects, foot => Scale(foot, factor)),
                SeatEffects = Each(analysis.SeatEffects, seat => Scale(seat, factor)),
            },
        };
    }

    private static Dictionary<TKey, T> Each<TKey, T>(IReadOnlyDictionary<TKey, T> all, Func<T, T> scale)
        where TKey : notnull => all.ToDictionary(pair => pair.Key, pair => scale(pair.Value));

    private static SectionEffects Scale(SectionEffects section, double factor) => new(
        section.Place, section.Cases, factor * section.EarthquakeX, factor * section.EarthquakeY, factor * section.TorsionX, factor * section.TorsionY);

    private static BaseEffects Scale(BaseEffects foot, double factor) =>
        new(foot.Cases, factor * foot.EarthquakeX, factor * foot.EarthquakeY, factor * foot.TorsionX, factor * foot.TorsionY);

    private static SeismicForces Scale(SeismicForces forces, double factor) =>
        new(factor * forces.EarthquakeX, factor * forces.EarthquakeY, factor * forces.TorsionX, factor * forces.TorsionY);
}
