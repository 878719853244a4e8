using ReconstructionSuite.Engine.Codes.Foundations;
using ReconstructionSuite.Services.Foundations.Actions;
using ReconstructionSuite.Services.Foundations.Ties;

namespace ReconstructionSuite.Services.Foundations.Reinforcement;

/// <summary>
/// What a strip's own section must carry. Under a pier the wall and the footing bend as one, so that leaves the beam under the openings,
/// and the force that passes to other strips at a junction in an earthquake, for which the walls' bond is given no credit.
/// Under gravity that force is not needed, since each strip is also checked alone. A strip with no wall, or a timber one, bends along its whole length.
/// </summary>
internal sealed class StripDemand
{
    public StripDemand(FootingDesign design, SoilReactions reactions, int index)
    {
        var strip = reactions.Footprint.Strips[index];
        var eccentricity = design.Base(strip, 1, default).Load.EccentricityB;
        var stiffened = strip.Beam.Cells.Any(cell => cell.Rigid);
        Peak staticMoment = Peak.None, seismicMoment = Peak.None, shear = Peak.None, torque = Peak.None;
        foreach (var state in reactions.States)
        {
            var stations = state.Stations[index];
            for (var k = 0; k < stations.Length; k++)
            {
                Pressure = Larger(Pressure, stations[k].Pressure, state, k);
                if (state.Actions.Loading.Seismic && stiffened) shear = Larger(shear, stations[k].FromJoints, state, k);
                if (k > 0 && !strip.Beam.Cells[k - 1].Rigid) AddSection(stations[k].Before.Shear, stations[k].Before.Moment, state, k);
                if (k < strip.Beam.Cells.Count && !strip.Beam.Cells[k].Rigid) AddSection(stations[k].After.Shear, stations[k].After.Moment, state, k);
            }

            foreach (var (place, moment) in state.Actions.Rolling.Where(load => load.Place.Beam == index))
            {
                torque = Larger(torque, moment, state, place.Station);
            }

            foreach (var loaded in state.Bases.Where(loaded => ReferenceEquals(loaded.Strip, strip)))
            {
                eccentricity = Math.Max(eccentricity, loaded.Base.Load.EccentricityB);
            }
        }

        foreach (var alone in reactions.Alone.Where(loaded => ReferenceEquals(loaded.Strip, strip)))
        {
            var mean = alone.Base.Load.Vertical / (alone.Base.Width * alone.Base.Length);
            if (mean > Pressure.Value) Pressure = new Peak(mean, alone.Loading.Combination, 0, null);
        }

        // A resultant at the very edge has already failed in bearing.
        var width = design.Footing.Width;
        var metre = new FootingBase(width, 1, 0, new BaseLoad(width * Pressure.Value, EccentricityB: Math.Min(eccentricity, 0.49 * width)));
        Pressure = Pressure with { Value = ContactPressure.Under(metre).Max + design.PorePressure };
        Beam = new BeamDemand(strip.Beam.Cells.Any(cell => !cell.Rigid), staticMoment, seismicMoment, shear)
        {
            Torque = torque,
            Tie = strip.Wall is null ? TieForce.Between(design.Building, strip.Line.Columns) : null,
        };

        void AddSection(double force, double moment, GridState state, int station)
        {
            shear = Larger(shear, force, state, station);
            if (state.Actions.Loading.Seismic) seismicMoment = Larger(seismicMoment, moment, state, station);
            else staticMoment = Larger(staticMoment, moment, state, station);
        }

        Peak Larger(Peak peak, double value, GridState state, int station) => Math.Abs(value) > peak.Value
            ? new Peak(Math.Abs(value), state.Actions.Loading.Combination, strip.Beam.Stations[station], state.SubgradeModulus)
            : peak;
    }

    public BeamDemand Beam { get; }

    /// <summary>Under the edge of a flange, kPa.</summary>
    public Peak Pressure { get; } = Peak.None;
}
